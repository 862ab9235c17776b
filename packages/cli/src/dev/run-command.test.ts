import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { describe, expect, onTestFinished, test } from 'vitest'
import { build } from '../build/build.js'
import { command, project } from '../fixtures/project.js'

const APP = {
  'en.json': { a: 'First' },
  '../package.json': { intlState: { dir: 'locale', out: 'out' } },
  '../server.cjs': `const server = require('net').createServer().listen(0, '127.0.0.1', () => {
    console.log('port', server.address().port)
  })`,
}
const SLOW = { timeout: 30_000 }

function start(app, script) {
  const env = { ...process.env, npm_lifecycle_event: 'dev', NODE: process.execPath, COMMAND: command }
  const child = spawn('sh', ['-c', script], { cwd: app.root, env })
  onTestFinished(() => void child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const printed = async (pattern) => {
    await expect.poll(() => output, SLOW).toMatch(pattern)
    return pattern.exec(output)[1]
  }
  return { child, printed, exited: once(child, 'exit') }
}

function isOpen(port) {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy()))
    socket.on('error', () => resolve(false))
  })
}

test('builds first, and passes the arguments and the exit code on', () => {
  const app = project({
    ...APP,
    '../app.cjs': `console.log(process.argv.slice(2), require('fs').existsSync('out/languages.js'))
      process.exit(3)`,
  })
  const { stdout, status } = app.run('dev', process.execPath, 'app.cjs', '--out', 'a b', '--version', '--')
  expect(stdout).toContain(`[ '--out', 'a b', '--version', '--' ] true`)
  expect(status).toBe(3)
})

test('names a program that is not there', () => {
  const { stderr, status } = project(APP).run('dev', 'webpack serve')
  expect([stderr, status]).toEqual([expect.stringContaining('Could not run "webpack serve"'), 127])
})

test('with a broken file, the app starts only if an earlier build left it some text', async () => {
  const app = project({ ...APP, 'fr.json': '{' })
  const dev = () => app.run('dev', process.execPath, '-p', '"started"')
  expect(dev()).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/fr\.json:1/) })
  app.write({ 'fr.json': {} })
  await build({ ...app, forBundler: true })
  app.write({ 'fr.json': '{' })
  expect(dev()).toMatchObject({ status: 0, stdout: 'started\n', stderr: expect.stringMatching(/fr\.json:1/) })
})

describe.skipIf(process.platform === 'win32')('no grandchild is left', () => {
  // The server's own parent is gone at once, so a walk down from the command would not find the server.
  const DEV = `"$NODE" "$COMMAND" dev sh -c '("$NODE" server.cjs &); sleep 100'`

  test.each([
    ['SIGTERM', `exec ${DEV}`, [143, null]],
    ['SIGINT', `exec ${DEV}`, [130, null]],
    ['SIGKILL', `exec ${DEV}`, [null, 'SIGKILL']],
    ['SIGTERM', `${DEV}; echo "the shell of a script stays in between"`, [null, 'SIGTERM']],
  ])('after %s: %s', async (signal, script, exit) => {
    const { child, printed, exited } = start(project(APP), script)
    const port = await printed(/port (\d+)/)
    expect(await isOpen(port)).toBe(true)
    child.kill(signal)
    expect(await exited).toEqual(exit)
    await expect.poll(() => isOpen(port), SLOW).toBe(false)
  })

  test('when the command ends by itself', async () => {
    const script = `exec "$NODE" "$COMMAND" dev sh -c '"$NODE" server.cjs & read line; exit 4'`
    const { child, printed, exited } = start(project(APP), script)
    const port = await printed(/port (\d+)/)
    child.stdin.write('\n')
    expect(await exited).toEqual([4, null])
    expect(await isOpen(port)).toBe(false)
  })
})
