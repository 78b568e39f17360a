import { join } from 'node:path'
import { createApp } from './app.js'

const { HOST = '127.0.0.1', PORT = '3000' } = process.env
const server = await createApp(join(import.meta.dirname, '../data', `${Date.now()}`))
server.listen(Number(PORT), HOST, () => console.log(`The links to the lease are at http://${HOST}:${PORT}`))
