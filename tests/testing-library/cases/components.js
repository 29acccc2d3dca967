import { real } from '@stilltime/adapter'
import { cleanup, configure, render } from '@testing-library/react'
import { createElement, useEffect, useState } from 'react'
import { afterEach, beforeEach, expect } from './runner.js'

const MODES = ['live', 'manual', 'auto', 'real']
const T = Date.UTC(2020, 0, 1)

const show = (component, props) => render(createElement(component, props))

/** Shows what `load` resolves to. */
function Loaded({ load }) {
  const [text, setText] = useState('loading')
  useEffect(() => void load().then(setText), [load])
  return createElement('p', null, text)
}

function Late({ afterMs }) {
  const [text, setText] = useState('loading')
  useEffect(() => {
    const timer = setTimeout(() => setText('ready'), afterMs)
    return () => clearTimeout(timer)
  }, [afterMs])
  return createElement('p', null, text)
}

/** Each step is set by the render of the one before. */
function Steps({ everyMs }) {
  const [step, setStep] = useState(0)
  useEffect(() => {
    const timer = step < 3 ? setTimeout(() => setStep(step + 1), everyMs) : undefined
    return () => clearTimeout(timer)
  }, [step, everyMs])
  return createElement('p', null, `step ${step}`)
}

function Form() {
  const [saved, setSaved] = useState(false)
  return createElement(
    'div',
    null,
    createElement('input'),
    createElement('button', { type: 'button', onClick: () => setSaved(true) }, saved ? 'saved' : 'save'),
  )
}

/** Unmounts after each test, and fails one in which React warned, as it does of an update outside `act`. */
function setUpReact() {
  const { error } = console
  let warnings
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true
    // Where timers wait in real time, a busy machine must not run a wait out.
    configure({ asyncUtilTimeout: 4000 })
    warnings = []
    console.error = (...args) => warnings.push(args.join(' '))
  })
  afterEach(() => {
    cleanup()
    console.error = error
    expect(warnings).toEqual([])
  })
}

/** Work that takes real time and shows to no watch on I/O. */
const unseenWork = () => real.sleep(30).then(() => 'ready')

export { Form, Late, Loaded, MODES, Steps, setUpReact, show, T, unseenWork }
