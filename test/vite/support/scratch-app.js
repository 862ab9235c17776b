import { execSync } from 'node:child_process'
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { freePort } from '../../support/free-port.js'
import { startServer } from '../../support/start-server.js'

const repository = join(import.meta.dirname, '../../..')

/** Gives the command its own versions, as npm would. A suite's bundler may have brought an older commander. */
function linkDependenciesOfCommand(root) {
  const command = join(root, 'node_modules/@intl-state/cli')
  const { dependencies } = JSON.parse(readFileSync(join(command, 'package.json'), 'utf8'))
  for (const name of Object.keys(dependencies)) {
    const link = join(command, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(repository, 'node_modules', name), link, 'junction')
  }
}

/**
 * An empty folder below a suite, whose packages it finds. Ours are copied in by `install`, since Vite treats a
 * linked package as part of the app. `onEnd` takes each clean-up.
 */
export function scratchApp(suite = join(import.meta.dirname, '..'), onEnd = onTestFinished) {
  mkdirSync(join(suite, '.apps'), { recursive: true })
  const root = mkdtempSync(join(suite, '.apps/app-'))
  onEnd(() => rmSync(root, { recursive: true, maxRetries: 5 }))
  const bins = [root, suite, repository].map((folder) => join(folder, 'node_modules/.bin'))
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|npm_)/.test(name))
  const env = {
    ...Object.fromEntries(inherited),
    NO_COLOR: '1',
    PATH: [...bins, process.env.PATH].join(delimiter),
  }
  const read = (path) => readFileSync(join(root, path), 'utf8')

  let printed

  function write(path, text) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }

  return {
    root,
    env,
    read,
    write,
    /** All that the last dev server has printed. */
    printed: () => printed(),

    run(command) {
      try {
        return execSync(command, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' })
      } catch (cause) {
        throw new Error(`${command}\n${cause.stdout}${cause.stderr}`, { cause })
      }
    },

    /** Leaves the app as `npm install` would, with these packages beside core, the command and the plugin. */
    install(...names) {
      const manifest = JSON.parse(read('package.json'))
      for (const name of ['@intl-state/core', '@intl-state/cli', '@intl-state/vite', ...names]) {
        manifest.dependencies[name] = '*'
        if (!name.startsWith('@intl-state/')) continue
        const from = join(repository, 'packages', name.split('/')[1])
        const { files } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'))
        for (const file of ['package.json', ...files])
          cpSync(join(from, file), join(root, 'node_modules', name, file), { recursive: true })
      }
      write('package.json', `${JSON.stringify(manifest, null, 2)}\n`)
      linkDependenciesOfCommand(root)
      mkdirSync(bins[0])
      symlinkSync('../@intl-state/cli/bin/intl-state.js', join(bins[0], 'intl-state'))
      chmodSync(join(bins[0], 'intl-state'), 0o755)
    },

    /** After `install`, puts Vite 7 and its React plugin in place of the suite's. */
    downgradeVite() {
      symlinkSync(join(repository, 'node_modules/vite7'), join(root, 'node_modules/vite'), 'junction')
      symlinkSync('../vite/bin/vite.js', join(bins[0], 'vite'))
      // A link would import the suite's Vite.
      cpSync(join(suite, 'node_modules/plugin-react5'), join(root, 'node_modules/@vitejs/plugin-react'), {
        recursive: true,
      })
    },

    /** Starts a dev server until the test ends, and gives its URL. */
    async start(...command) {
      const port = await freePort()
      const server = await startServer([...command, '--host', '127.0.0.1', '--port', `${port}`], {
        cwd: root,
        env,
        ready: new RegExp(`:${port}/`),
        // React Router's command starts a second process.
        detached: true,
      })
      onEnd(server.stop)
      printed = server.printed
      return `http://127.0.0.1:${port}/`
    },
  }
}
