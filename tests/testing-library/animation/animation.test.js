// needs: node
import { useFrozenTime } from '@stilltime/adapter'
import { act, cleanup, render } from '@testing-library/react'
import { AnimatePresence, motion } from 'framer-motion'
import { createElement } from 'react'
import { afterEach, describe, expect, test } from './runner.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
// happy-dom has this, and its animations run on real time. Without it, framer-motion draws each frame itself.
delete Element.prototype.animate

function Toast({ open }) {
  const toast = { key: 'toast', initial: { opacity: 1 }, exit: { opacity: 0 }, transition: { duration: 0.3 } }
  return createElement(AnimatePresence, null, open && createElement(motion.p, toast, 'saved'))
}

for (const timers of ['live', 'manual']) {
  describe(`an exit animation, with timers: ${timers}`, () => {
    const time = useFrozenTime('2020-01-01', { timers })
    afterEach(cleanup)

    for (let copy = 1; copy <= 20; copy++) {
      test(`is advanced to its end in copy ${copy}`, async () => {
        const { container, rerender } = render(createElement(Toast, { open: true }))
        rerender(createElement(Toast, { open: false }))
        await act(() => time.advance(100))
        expect(container.textContent).toBe('saved')
        await act(() => time.advance(400))
        expect(container.textContent).toBe('')
        // It leaves a frame waiting, as the last render of any test may.
        rerender(createElement(Toast, { open: true }))
      })
    }
  })
}
