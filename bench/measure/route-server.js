// A server for the route's row, forked with: <http | express> <intl-state | bare> <built folder> <path>
// It sends its port, then answers each message with the processor time that it has used, in microseconds.
import { createServer } from 'node:http'
import { languageRoute } from '@intl-state/core/server'
import express from 'express'

const [host, library, folder, url] = process.argv.slice(2)
const route = languageRoute(folder)

/** A handler that sends what the route answers to this one request, decided ahead of time. */
function constantHandler() {
  let headers, body
  route(
    { method: 'GET', url, headers: { 'accept-encoding': 'br' } },
    { getHeader() {}, writeHead: (_, given) => (headers = given), end: (given) => (body = given) },
  )
  return (_, response) => response.writeHead(200, headers).end(body)
}

const handler = library === 'bare' ? constantHandler() : route
const server = createServer(host === 'express' ? express().use(handler) : handler)
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send(user + system)
})
process.on('disconnect', () => process.exit())
