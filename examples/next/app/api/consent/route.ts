import { toImage } from 'paraph/server'
import { schema } from '../../schema'

export async function POST(request: Request): Promise<Response> {
  const { data, error } = schema.safeParse(await request.json().catch(() => null))
  if (error) return new Response(error.issues[0].message, { status: 400 })
  // Store data.signature here. This answers with its picture.
  return new Response(await toImage(data.signature, { width: 600 }), { headers: { 'content-type': 'image/png' } })
}
