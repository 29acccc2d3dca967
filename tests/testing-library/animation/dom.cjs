const { JSDOM } = require('jsdom')

const { window } = new JSDOM('', { pretendToBeVisual: true })
const NAMES = ['document', 'Element', 'HTMLElement', 'SVGElement', 'requestAnimationFrame', 'cancelAnimationFrame']
for (const name of NAMES) globalThis[name] = window[name]
globalThis.window = window
globalThis.navigator ??= window.navigator
