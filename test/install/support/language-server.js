import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'

/** Starts the language server of TypeScript 7 in a folder, and talks to it as an editor does. */
export async function startLanguageServer(tsc, root) {
  const server = spawn(process.execPath, [tsc, '--lsp', '--stdio'], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  const exited = once(server, 'exit')
  const waiting = new Map()
  let received = Buffer.alloc(0)
  let lastId = 0

  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }

  function takeMessage() {
    const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString('latin1', 0, 40)) ?? []
    const end = header && header.length + Number(length)
    if (!header || received.length < end) return undefined
    const message = JSON.parse(received.toString('utf8', header.length, end))
    received = received.subarray(end)
    return message
  }

  server.stdout.on('data', (chunk) => {
    received = Buffer.concat([received, chunk])
    for (let message = takeMessage(); message; message = takeMessage()) {
      if (!message.method) waiting.get(message.id)(message)
      else if ('id' in message) send({ id: message.id, result: null })
    }
  })

  async function ask(method, params) {
    const answer = new Promise((resolve) => waiting.set(++lastId, resolve))
    send({ id: lastId, method, params })
    const { result, error } = await answer
    if (error) throw new Error(`${method}: ${error.message}`)
    return result
  }

  const textDocument = { hover: { contentFormat: ['markdown'] }, definition: { linkSupport: true } }
  await ask('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(root).href,
    capabilities: { textDocument },
  })
  send({ method: 'initialized', params: {} })

  return {
    ask,
    tell: (method, params) => send({ method, params }),
    async stop() {
      await ask('shutdown')
      send({ method: 'exit' })
      server.stdin.end()
      await exited
    },
  }
}
