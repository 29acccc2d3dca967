import { expect, test, useFrozenTime } from '@stilltime/playwright'

const SCRIPT = `const say = (what) => postMessage(what + ' ' + new Date().toTimeString().slice(0, 17))
  say('started')
  setTimeout(say, 3600000, 'fired')
  onmessage = ({ data }) => say(data)`

const start = (page, type, text = SCRIPT) =>
  page.evaluate(
    ([url, type]) => {
      window.said = []
      window.worker = new Worker(url, { type })
      worker.addEventListener('message', ({ data }) => said.push(data))
      return new Promise((resolve, reject) => Object.assign(worker, { onmessage: () => resolve(), onerror: reject }))
    },
    [`/script/main.js?text=${encodeURIComponent(text)}`, type],
  )

useFrozenTime('2020-02-01 08:00', { zone: 'Asia/Tokyo' })

for (const type of ['classic', 'module']) {
  test(`a ${type} worker follows in date, zone and timers`, async ({ page, time }) => {
    await page.goto('/')
    await start(page, type)
    await time.advance('2h')
    expect(await page.evaluate('said')).toEqual(['started 08:00:00 GMT+0900', 'fired 09:00:00 GMT+0900'])
    time.setZone('Europe/Paris')
    await page.evaluate(() => worker.postMessage('asked'))
    await expect.poll(() => page.evaluate('said[2]')).toBe('asked 02:00:00 GMT+0100')
  })
}

test("next takes a worker's timer", async ({ page, time }) => {
  await page.goto('/')
  await start(page, 'module')
  await time.next()
  expect([new Date().getHours(), await page.evaluate('said.length')]).toEqual([9, 2])
})

test('a worker finds the files beside its own, and its requests carry the clock', async ({ page }) => {
  await page.goto('/')
  const text = `importScripts('beside.js')
    fetch('../state').then((got) => got.json()).then(({ at }) => postMessage([location.pathname, beside, at]))`
  await start(page, 'classic', text)
  expect(await page.evaluate('said[0]')).toEqual(['/script/main.js', Date.now(), '2020-01-31T23:00:00.000Z Asia/Tokyo'])
})

test('a content security policy that keeps a worker from following is named', async ({ page, time }) => {
  await page.goto('/')
  await page.evaluate(() => {
    const policy = { httpEquiv: 'content-security-policy', content: "worker-src 'self'" }
    document.head.append(Object.assign(document.createElement('meta'), policy))
    new Worker('/script/beside.js')
    return new Promise((resolve) => addEventListener('securitypolicyviolation', () => resolve()))
  })
  await expect(time.advance('1h')).rejects.toThrow(/content security policy.*bypassCSP/)
})
