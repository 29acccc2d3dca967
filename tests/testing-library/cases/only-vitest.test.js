// needs: vitest
import { useFrozenTime } from '@stilltime/adapter'
import { screen } from '@testing-library/react'
import { createElement, lazy, Suspense } from 'react'
import { setUpReact, show } from './components.js'
import { expect, test } from './runner.js'

setUpReact()

test('a wait gives the runner time to load the module behind React.lazy', async () => {
  useFrozenTime('2020-01-01', { timers: 'manual', ioWait: '4s' })
  const children = createElement(lazy(() => import('./lazy.js')))
  show(Suspense, { fallback: 'loading', children })
  expect((await screen.findByText('lazily loaded')).tagName).toBe('DIV')
})
