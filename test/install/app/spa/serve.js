// Serves this app and prints where. Usage: node serve.js dev|preview
import { createServer, preview } from 'vite'

const address = { host: '127.0.0.1', port: 0 }
const config = { root: import.meta.dirname, server: address, preview: address }
const server = await (process.argv[2] === 'dev' ? (await createServer(config)).listen() : preview(config))
console.log(server.resolvedUrls.local[0])
