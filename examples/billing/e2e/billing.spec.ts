import { randomUUID } from 'node:crypto'
import { expect, test, useFrozenTime } from 'stilltime/playwright'

// The shop follows through `server: 'shared'`, and its databases through the folder.
useFrozenTime('2025-01-01 12:00', { shared: '.clock' })

test('three months are billed', async ({ page, time }) => {
  await page.goto(`/?customer=${randomUUID()}`)
  for (const day of ['Wed Jan 01', 'Sat Feb 01', 'Sat Mar 01']) {
    await page.getByRole('button', { name: 'Order a kettle' }).click()
    await expect(page.getByRole('status')).toHaveText(`Ordered on ${day} 2025`)
    await time.advance('1 month')
  }

  await page.reload()
  await expect(page.getByRole('listitem')).toHaveText(['2025-02-01: 25.00', '2025-03-01: 25.00', '2025-04-01: 25.00'])
})
