import { fork } from 'node:child_process'
import { join } from 'node:path'
import { cellOf, rotated } from './interleave.js'

const TURNS = 20
/** A process that has waited for the others to start may need a moment to get up to speed. */
const UNTIMED_TURNS = 3

function answerOf(server) {
  return new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`${server.spawnargs.join(' ')} ended with ${code}`))
    server.once('exit', fail)
    server.once('message', (answer) => {
      server.off('exit', fail)
      resolve(answer)
    })
  })
}

/** A shared machine's speed can halve from one second to the next, so the servers take short turns. */
async function timeRound(ids, programs) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const servers = {}
  const means = Object.fromEntries(ids.map((id) => [id, 0]))
  try {
    for (const id of ids) {
      servers[id] = fork(join(import.meta.dirname, 'time-requests.js'), programs[id], { env })
      await answerOf(servers[id])
    }
    for (let turn = -UNTIMED_TURNS; turn < TURNS; turn++) {
      for (const id of ids) {
        servers[id].send('turn')
        const microseconds = await answerOf(servers[id])
        if (turn >= 0) means[id] += microseconds / TURNS
      }
    }
  } finally {
    for (const server of Object.values(servers)) server.kill()
  }
  return means
}

/** Gives each server's cell, in microseconds a request. Each round has new processes. */
export async function timeServers(programs, rounds) {
  const ids = Object.keys(programs)
  const means = []
  for (let round = 0; round < rounds; round++)
    means.push(await timeRound(rotated(ids, round, rounds), programs))
  return Object.fromEntries(ids.map((id) => [id, cellOf(means.map((ofRound) => ofRound[id]))]))
}
