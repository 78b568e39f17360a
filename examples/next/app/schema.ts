import { signatureSchema } from 'paraph/zod'
import { z } from 'zod'

export const schema = z.object({ signature: signatureSchema({ maxSize: 20_000 }) })
