import type { Meta, StoryObj } from '@storybook/react-vite'
import { useEffect, useState } from 'react'
import { real, type TimeParameter } from 'stilltime/storybook'
import { expect, waitFor } from 'storybook/test'

function Reminder({ delayMs = 60_000 }) {
  const [text, setText] = useState('idle')
  function remind() {
    setText('waiting')
    setTimeout(() => setText(`on ${new Date().toDateString()}`), delayMs)
  }
  return (
    <button type="button" onClick={remind}>
      {text}
    </button>
  )
}

function Ticker() {
  useEffect(() => {
    const interval = setInterval(() => document.body.append('tick'), 10)
    return () => clearInterval(interval)
  }, [])
  return <p>ticking</p>
}

/** Each step is set by an effect of the render before. */
function Steps() {
  const [step, setStep] = useState(0)
  useEffect(() => {
    const timer = setTimeout(() => setStep(step + 1), 60_000)
    return () => clearTimeout(timer)
  }, [step])
  return <p>step {step}</p>
}

export default { title: 'Plays', component: Reminder } satisfies Meta<typeof Reminder>
type Story = StoryObj<typeof Reminder>

const at = (time: TimeParameter) => ({ time })

const play: Story['play'] = async ({ canvas, userEvent, time, step }) => {
  await userEvent.click(canvas.getByText('idle'))
  await canvas.findByText('waiting')
  await step('a minute passes', ({ time }) => time.advance('1m'))
  await canvas.findByText('on Wed Jan 01 2020')
  await expect(time.today()).toBe('2020-01-01')
}

export const Live: Story = { play }
export const Manual: Story = { play, parameters: at({ now: '2020-01-01', timers: 'manual' }) }

export const HeldBack: Story = {
  args: { delayMs: 20 },
  parameters: at({ now: '2020-01-01', timers: 'manual' }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('idle'))
    await real.sleep(200)
    await expect(canvas.getByRole('button')).toHaveTextContent('waiting')
  },
}

export const InSteps: Story = {
  render: () => <Steps />,
  async play({ canvas, time }) {
    await time.advance('20m')
    await canvas.findByText('step 20')
  },
}

export const Running: Story = {
  parameters: at({ now: '2020-01-01', running: true, speed: 3600 }),
  play: () => waitFor(() => expect(Date.now()).toBeGreaterThan(Date.UTC(2020, 0, 1, 0, 1)), { timeout: 3_600_000 }),
}

export const AtThePresent: Story = {
  parameters: at(false),
  async play({ time }) {
    await time.advance('1h')
    await expect(Math.round((Date.now() - real.now()) / 3_600_000)).toBe(1)
  },
}

export const InAWorker: Story = {
  parameters: at({ now: '2020-01-01', locale: 'de-DE', webWorkers: true }),
  async play() {
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(new Date().toLocaleDateString())'])))
    const { data } = await new Promise<MessageEvent>((resolve) => worker.addEventListener('message', resolve))
    await expect(data).toBe('1.1.2020')
  },
}

export const Failing: Story = { play: ({ time }) => expect(time.today()).toBe('another day') }
export const Ticking: Story = { render: () => <Ticker /> }
export const RealTime: Story = { parameters: at(false) }
export const Ambiguous: Story = { parameters: at('01/02/2020') }
export const Misspelt: Story = { parameters: { time: { now: '2020-01-01', timezone: 'UTC' } } }
