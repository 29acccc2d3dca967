import { useEffect, useState } from 'react'

/** Counts down from `seconds` once started. It reads the date at each tick, so a late tick loses no time. */
export function Countdown({ seconds }: { seconds: number }) {
  const [endMs, setEndMs] = useState<number>()
  const [left, setLeft] = useState(seconds)
  const isOver = left === 0

  useEffect(() => {
    if (endMs === undefined || isOver) return
    const ticker = setInterval(() => setLeft(Math.max(0, Math.ceil((endMs - Date.now()) / 1000))), 1000)
    return () => clearInterval(ticker)
  }, [endMs, isOver])

  if (isOver) return <p role="alert">Time is up</p>
  return (
    <>
      <p role="timer">{`${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`}</p>
      <button type="button" disabled={endMs !== undefined} onClick={() => setEndMs(Date.now() + seconds * 1000)}>
        Start
      </button>
    </>
  )
}
