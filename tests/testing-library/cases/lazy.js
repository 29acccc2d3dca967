// needs: vitest
export default function Lazy() {
  return 'lazily loaded'
}
