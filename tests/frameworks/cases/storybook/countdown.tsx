import { useEffect, useState } from 'react'

export function Countdown({ until }: { until: string }) {
  const [nowMs, setNowMs] = useState(Date.now)
  useEffect(() => {
    const interval = setInterval(() => setNowMs(Date.now()), 60_000)
    return () => clearInterval(interval)
  }, [])
  const minutes = Math.ceil((Date.parse(until) - nowMs) / 60_000)
  return <p>{minutes > 0 ? `${minutes} minutes left` : 'Expired'}</p>
}
