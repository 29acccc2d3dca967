export const runtime = 'edge'
export const dynamic = 'force-dynamic'

export const GET = () => new Response(new Date().toString().slice(0, 33))
