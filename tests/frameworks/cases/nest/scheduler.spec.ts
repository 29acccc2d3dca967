import { Injectable } from '@nestjs/common'
import { Cron, Interval, ScheduleModule, Timeout } from '@nestjs/schedule'
import { Test, type TestingModule } from '@nestjs/testing'
import { test, useFrozenTime } from 'stilltime/jest'

@Injectable()
class Jobs {
  readonly runs = { cron: 0, interval: 0, timeout: 0 }

  @Cron('0 * * * *')
  cron() {
    this.runs.cron++
  }

  @Interval(600_000)
  interval() {
    this.runs.interval++
  }

  @Timeout(60_000)
  timeout() {
    this.runs.timeout++
  }
}

let app: TestingModule
async function start() {
  app = await Test.createTestingModule({ imports: [ScheduleModule.forRoot()], providers: [Jobs] }).compile()
  await app.init()
}

describe('an app from beforeEach', () => {
  useFrozenTime('2020-01-01')
  beforeEach(start)
  afterEach(() => app.close())

  test.each([1, 2])('runs every kind of job, in test %i', async (_, { time }) => {
    await time.advance('3h')
    expect(app.get(Jobs).runs).toEqual({ cron: 3, interval: 18, timeout: 1 })
  })
})

describe('an app from beforeAll', () => {
  useFrozenTime('2020-01-01')
  beforeAll(start)
  afterAll(() => app.close())

  test("is not moved by a test's clock", async ({ time }) => {
    await time.advance('3h')
    expect(app.get(Jobs).runs).toEqual({ cron: 0, interval: 0, timeout: 0 })
  })
})

describe('an app and a clock from beforeAll', () => {
  beforeAll(async () => {
    useFrozenTime('2020-01-01')
    await start()
  })
  afterAll(() => app.close())

  test.each([1, 2])('have run for %i hours', async (hours, { time }) => {
    await time.advance('1h')
    expect(app.get(Jobs).runs).toEqual({ cron: hours, interval: 6 * hours, timeout: 1 })
  })
})
