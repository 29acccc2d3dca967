/** @jest-environment node */
import { NextResponse } from 'next/server'
import { test as base, useFrozenTime } from 'stilltime/jest'

const test = base.extend({ response: async (_, use) => use(NextResponse.json({ at: new Date() })) })

useFrozenTime('2020-01-01')

test("a response and its cookie have the clock's date", async ({ response }) => {
  response.cookies.set('session', 'abc', { maxAge: 60 })
  expect(response.headers.get('set-cookie')).toContain('Expires=Wed, 01 Jan 2020 00:01:00 GMT')
  expect(await response.json()).toEqual({ at: '2020-01-01T00:00:00.000Z' })
})
