export type { Clock, Delay, DelayParts, SleepOptions, TimerHandle } from './clock.ts'
export { systemClock, systemClockIn } from './system-clock.ts'
