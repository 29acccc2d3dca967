const { default: userEvent } = require('@testing-library/user-event')
const { useFrozenTime } = require('stilltime/jest')
const { h, render } = require('vue')

useFrozenTime('2020-01-01')

test("a click reaches the parent's handler", async () => {
  const heard = []
  const child = h('b', { onClick: () => heard.push('child') })
  render(h('p', { onClick: () => heard.push('parent') }, child), document.body)
  document.querySelector('b').click()
  await userEvent.click(document.querySelector('b'))
  expect(heard).toEqual(['child', 'parent', 'child', 'parent'])
})
