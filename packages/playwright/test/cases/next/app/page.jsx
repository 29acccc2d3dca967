import { Today } from './today.jsx'

export const dynamic = 'force-dynamic'

export default function Page() {
  return (
    <main>
      <h1>{new Date().toISOString()}</h1>
      <Today />
    </main>
  )
}
