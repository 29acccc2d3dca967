import userEvent from '@testing-library/user-event'
import { mount } from '@vue/test-utils'
import { useFrozenTime } from 'stilltime/vitest'
import { describe, expect, onTestFinished, test } from 'vitest'
import { h, render } from 'vue'

function nested() {
  const heard = []
  const hear = (name) => () => heard.push(name)
  const component = () =>
    h('form', { onClickCapture: hear('capture'), onClick: hear('form') }, [
      h('p', { onClickOnce: hear('once') }, [h('b', { onClick: hear('target') }, 'Go')]),
    ])
  const wrapper = mount(component, { attachTo: document.body })
  onTestFinished(() => wrapper.unmount())
  return { heard, target: wrapper.get('b') }
}

const ALL = ['capture', 'target', 'once', 'form']
const CLICKS = {
  'element.click()': ({ element }) => element.click(),
  dispatchEvent: ({ element }) => element.dispatchEvent(new MouseEvent('click', { bubbles: true })),
  'user-event': ({ element }) => userEvent.click(element),
  trigger: (target) => target.trigger('click'),
}

describe.each(Object.entries(CLICKS))('%s reaches every handler', (_, click) => {
  useFrozenTime('2020-01-01')

  test('and the date stays frozen', async () => {
    const { heard, target } = nested()
    await click(target)
    await click(target)
    expect(heard).toEqual([...ALL, 'capture', 'target', 'form'])
    expect(new Date().toISOString()).toBe('2020-01-01T00:00:00.000Z')
  })

  test('after the date is set back', async ({ time }) => {
    const { heard, target } = nested()
    time.set('1999-12-31')
    await click(target)
    expect(heard).toEqual(ALL)
  })
})

test('a component that was mounted before the clock started hears a click', () => {
  const { heard, target } = nested()
  useFrozenTime('2000-01-01')
  target.element.click()
  expect(heard).toEqual(ALL)
})

test('a handler that is added while an event is on its way hears only the next, as in real time', () => {
  useFrozenTime('2020-01-01')
  const heard = []
  const root = document.createElement('div')
  const draw = (onClick) => render(h('p', { onClick }, [h('b', { onClick: () => draw(() => heard.push('p')) })]), root)
  draw()
  root.querySelector('b').click()
  expect(heard).toEqual([])
  root.querySelector('b').click()
  expect(heard).toEqual(['p'])
})
