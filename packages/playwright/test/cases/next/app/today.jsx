'use client'
import { useEffect, useState } from 'react'

export function Today() {
  const [hydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  return <time data-hydrated={hydrated}>{new Date().toString().slice(0, 33)}</time>
}
