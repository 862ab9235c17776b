import { spawn } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

const PATIENCE = 240_000

/**
 * Starts a program, and waits until it prints something that matches `ready`. If the program stops first or stays
 * silent, the error has all that it printed. The other options go to `spawn`.
 *
 * Pass `detached: true` for a program that starts others, such as `npm run dev`. `stop` then ends them all.
 *
 * @example
 * const server = await startServer(['node', 'server.js'], { cwd, ready: /http:\S+/ })
 * onTestFinished(server.stop)
 * await fetch(server.match[0])
 */
export async function startServer([program, ...args], { ready, ...options }) {
  const child = spawn(program, args, options)
  let output = ''
  let errors = ''
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text))
  child.stderr.setEncoding('utf8').on('data', (text) => {
    output += text
    errors += text
  })
  const printed = () => stripVTControlCharacters(output)

  let isClosed = false
  const closed = new Promise((resolve) => child.once('close', resolve)).finally(() => (isClosed = true))

  async function stop() {
    if (isClosed) return
    if (options.detached) endGroup(child.pid)
    else child.kill()
    await closed
  }

  let timer
  try {
    const match = await new Promise((resolve, reject) => {
      const fail = (reason) => reject(new Error(`${reason}: ${printed()}`))
      function check() {
        // The last line may have arrived in part, with half of a port's digits.
        const match = ready.exec(printed().replace(/[^\n]*$/, ''))
        if (match) resolve(match)
      }
      child.stdout.on('data', check)
      child.stderr.on('data', check)
      child.once('error', reject)
      closed.then((code) => fail(`Exit ${code}`))
      timer = setTimeout(() => fail(`${program} printed nothing like ${ready}`), PATIENCE)
    })
    return { child, match, printed, errors: () => errors, stop }
  } catch (error) {
    if (child.pid) await stop()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

function endGroup(id) {
  try {
    process.kill(-id)
  } catch (error) {
    // The last process of the group may have just ended.
    if (error.code !== 'ESRCH') throw error
  }
}
