import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { onPath } from '../support/chromium.js'
import { freePort } from '../support/free-port.js'

/** Serves a built folder with the manual's configuration, until the test ends. Anyone must be able to read it. */
export async function startNginx(built) {
  const folder = mkdtempSync(join(tmpdir(), 'nginx-'))
  // The workers of an nginx that root started run as nobody.
  chmodSync(folder, 0o755)
  symlinkSync(built, join(folder, 'lang'))

  const port = await freePort()
  const site = readFileSync(join(import.meta.dirname, 'nginx.conf'), 'utf8')
    .replace('8081', port)
    .replace('root /srv', `root ${folder}`)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path tmp;`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid pid; events {} http { access_log off; ${temporary.join(' ')}\n${site} }`,
  )
  const nginx = spawn(onPath('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  })
  const exited = once(nginx, 'exit')
  onTestFinished(async () => {
    nginx.kill()
    await exited
    rmSync(folder, { recursive: true })
  })
  const origin = `http://127.0.0.1:${port}`
  await vi.waitFor(() => fetch(`${origin}/lang/en`), 10_000)
  return { origin }
}
