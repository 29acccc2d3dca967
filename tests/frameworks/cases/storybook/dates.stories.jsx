import { useEffect, useState } from 'react'

// Saved as the file loads, as libraries do.
const { now } = Date
const price = new Intl.NumberFormat()

function Stamp({ label = '' }) {
  const [inEffect, setInEffect] = useState()
  useEffect(() => setInEffect(new Date().getFullYear()), [])
  return <output>{`${label}${new Date(now()).toLocaleString('sv')} ${inEffect} ${price.format(1234.5)}`}</output>
}

export default { title: 'Dates', component: Stamp, tags: ['autodocs'], parameters: { time: '2021-02-03 04:05' } }

export const OfTheComponent = {}
export const OfTheStory = { parameters: { time: '2022-06-07' } }
export const WithOptions = { parameters: { time: { now: '2023-01-01T00:00Z', zone: 'Asia/Tokyo', locale: 'de_DE' } } }
export const Loaded = {
  parameters: { time: new Date(2019, 0, 1) },
  loaders: [() => new Promise((resolve) => setTimeout(() => resolve({ year: new Date().getFullYear() }), 50))],
  render: (_, { loaded }) => <Stamp label={`${loaded.year}: `} />,
}
