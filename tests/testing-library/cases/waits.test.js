import { real, useFrozenTime, useRunningTime, withTime } from '@stilltime/adapter'
import { act, screen, waitFor, waitForElementToBeRemoved } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import debounce from 'lodash/debounce.js'
import { Form, Late, Loaded, MODES, Steps, setUpReact, show, T, unseenWork } from './components.js'
import { describe, expect, test } from './runner.js'
import { errorOf, sleep } from './support.js'

setUpReact()

for (const timers of MODES) {
  describe(`timers: ${timers}`, () => {
    const time = useFrozenTime('2020-01-01', { timers })

    test('findByText finds text that shows after 100 ms', async () => {
      show(Late, { afterMs: 100 })
      expect((await screen.findByText('ready')).tagName).toBe('P')
    })

    test('and under a running clock', async () => {
      useRunningTime('2020-01-01', { timers })
      show(Late, { afterMs: 100 })
      expect((await screen.findByText('ready')).tagName).toBe('P')
    })

    test('React renders between timers', async () => {
      show(Steps, { everyMs: 20 })
      expect((await screen.findByText('step 3')).tagName).toBe('P')
    })

    if (timers !== 'real') {
      test('and during an advance outside act', async () => {
        show(Steps, { everyMs: 60_000 })
        globalThis.IS_REACT_ACT_ENVIRONMENT = false
        await time.advance('3m 1s')
        expect(document.body.textContent.trim()).toBe('step 3')
      })
    }

    test('waitFor sees a change outside the document', async () => {
      let done = false
      setTimeout(() => (done = true), 100)
      await waitFor(() => expect(done).toBe(true))
    })

    test('waitForElementToBeRemoved sees text go', async () => {
      show(Late, { afterMs: 100 })
      await waitForElementToBeRemoved(() => screen.queryByText('loading'))
      expect(document.body.textContent.trim()).toBe('ready')
    })

    test("a findBy that never finds fails with Testing Library's error, and leaves no timer", async () => {
      show(Form)
      const error = await errorOf(() => screen.findByText('absent', {}, { timeout: 120 }))
      expect(error.message).toContain('Unable to find an element with the text: absent')
      expect(time.pending()).toEqual([])
    })

    test('real work that cannot be seen gets its time', async () => {
      show(Loaded, { load: unseenWork })
      expect((await screen.findByText('ready')).tagName).toBe('P')
    })

    test('user-event clicks and types with its default set-up', async () => {
      show(Form)
      await userEvent.click(screen.getByText('save'))
      await userEvent.setup().type(screen.getByRole('textbox'), 'abc')
      expect([screen.getByRole('button').textContent, screen.getByRole('textbox').value]).toEqual(['saved', 'abc'])
    })

    test('a wait works inside until', async () => {
      show(Late, { afterMs: 100 })
      expect((await time.until(() => screen.findByText('ready'))).tagName).toBe('P')
    })
  })
}

for (const timers of ['manual', 'auto']) {
  describe(`a wait moves time, with timers: ${timers}`, () => {
    const time = useFrozenTime('2020-01-01', { timers, ioWait: 200 })

    test('as far as it takes', async () => {
      show(Late, { afterMs: 600_000 })
      await screen.findByText('ready', {}, { timeout: 3_600_000, interval: 60_000 })
      expect(Math.round((Date.now() - T) / 1000)).toBe(600)
    })

    test('but not past its time-out', async () => {
      show(Late, { afterMs: 61_000 })
      const error = await errorOf(() => screen.findByText('ready', {}, { timeout: 60_000, interval: 5000 }))
      expect([error.message, Date.now() - T]).toEqual([expect.stringContaining('Unable to find'), 60_000])
    })

    test('so that a debounce which reads the date ends', async () => {
      show(Loaded, { load: () => new Promise((resolve) => debounce(resolve, 500)('ready')) })
      expect((await screen.findByText('ready')).tagName).toBe('P')
    })

    test('for two waits at once', async () => {
      show(Late, { afterMs: 700 })
      show(Steps, { everyMs: 100 })
      const found = await Promise.all([screen.findByText('ready'), screen.findByText('step 3')])
      expect(found.map((element) => element.textContent)).toEqual(['ready', 'step 3'])
    })

    test('after hundreds of other timers', async () => {
      for (let count = 0; count < 300; count++) new Promise((resolve) => setTimeout(() => resolve(), 0))
      await time.advance(0)
      show(Form)
      show(Late, { afterMs: 100 })
      await screen.findByText('ready')
      await userEvent.click(screen.getByText('save'))
      expect(screen.getByRole('button').textContent).toBe('saved')
    })

    test('and holds its time-out off for real work, though an interval keeps time busy', async () => {
      useFrozenTime('2020-01-01', { timers, ioWait: '4s' })
      setInterval(() => {}, 16)
      show(Loaded, { load: unseenWork })
      expect((await screen.findByText('ready')).tagName).toBe('P')
    })

    test('on the clock of withTime', () =>
      withTime(
        '2021-01-01',
        async () => {
          show(Late, { afterMs: 3000 })
          await screen.findByText('ready')
          expect(new Date().toISOString()).toMatch(/^2021-01-01T00:00:03/)
        },
        { timers },
      ))
  })
}

describe('with manual timers', () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })

  test('time stops again where the text showed', async () => {
    let fired = false
    setTimeout(() => (fired = true), 200)
    show(Late, { afterMs: 120 })
    await screen.findByText('ready')
    await real.sleep(20)
    expect([Date.now() - T, fired]).toEqual([120, false])
  })

  test('a wait that is over at once, and user-event, move no time', async () => {
    show(Form)
    await userEvent.type(await screen.findByRole('textbox'), 'abc')
    expect(Date.now()).toBe(T)
  })

  test("user-event's delay passes on the clock", async () => {
    show(Form)
    const times = []
    screen.getByRole('textbox').addEventListener('input', () => times.push(Date.now()))
    await userEvent.setup({ delay: 60_000 }).type(screen.getByRole('textbox'), 'abc')
    expect(times.map((ms) => ms - times[0])).toEqual([0, 60_000, 120_000])
  })

  test('user-event may be given advance, in either form', async () => {
    show(Form)
    await userEvent.setup({ advanceTimers: time.advance }).type(screen.getByRole('textbox'), 'a')
    await userEvent.setup({ advanceTimers: time.advanceSync }).type(screen.getByRole('textbox'), 'b')
    expect(screen.getByRole('textbox').value).toBe('ab')
  })

  test("the program's own sleep still waits for the test", async () => {
    show(Form)
    await userEvent.click(screen.getByText('save'))
    let woke = false
    void sleep(0).then(() => (woke = true))
    await real.sleep(20)
    expect(woke).toBe(false)
  })
})

for (const timers of ['live', 'manual', 'auto']) {
  describe(`advancing, with timers: ${timers}`, () => {
    const time = useFrozenTime('2020-01-01', { timers })

    test('inside act renders with no warning', async () => {
      show(Late, { afterMs: 60_000 })
      await act(() => time.advance('1m'))
      expect(document.body.textContent.trim()).toBe('ready')
    })

    test('a wait follows an advance that is running', async () => {
      show(Late, { afterMs: 3000 })
      const advancing = time.advance('10s')
      await screen.findByText('ready')
      await advancing
      expect(Date.now() - T).toBe(10_000)
    })

    test('and carries on after one that ends first', async () => {
      show(Late, { afterMs: 100 })
      const [element] = await Promise.all([screen.findByText('ready'), time.advance(40)])
      expect(element.tagName).toBe('P')
    })
  })
}

describe('a render that is still to come when a clock ends', () => {
  test('is left behind by one test', () => {
    const time = useFrozenTime('2020-01-01', { timers: 'manual' })
    show(Late, { afterMs: 100 })
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    time.advanceSync(100)
  })

  test('and does not stop React in the next', async () => {
    show(Late, { afterMs: 1 })
    expect((await screen.findByText('ready')).tagName).toBe('P')
  })
})
