import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { startServer } from '../../support/start-server.js'
import { MANAGERS } from './managers.js'
import { env, run } from './run.js'
import { entries } from './workspace.js'

const APP = join(import.meta.dirname, '../app')

export const specsOf = (versions) => Object.entries(versions).map(([name, version]) => `${name}@${version}`)

/** A user's project outside the checkout. `rename` gives the names under which it imports the library. */
export function createProject(name, { rename = (text) => text, manager = 'npm' } = {}) {
  const { command, add } = MANAGERS[manager]
  const folder = join(inject('scratch'), name)
  const project = {
    folder,
    entries: entries.map(rename),
    run: (...command) => run(folder, ...command),
    install: (...specs) => project.run(...command, ...add, ...specs),
    script: (name) => project.run(...command, 'run', name),

    /** Runs a script that prints its server's address, until the test ends. */
    async start(name) {
      const options = { cwd: folder, env, ready: /^http:\/\/\S+\/$/m, detached: true }
      const server = await startServer([...command, 'run', name], options)
      onTestFinished(server.stop)
      return { url: server.match[0], printed: server.printed }
    },

    write(file, content) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), typeof content === 'string' ? content : JSON.stringify(content))
    },

    /** Every package that npm has put in the project, at any depth. */
    async installed() {
      const { stdout } = await project.run('npm', 'query', '*')
      return JSON.parse(stdout).flatMap(({ name, location }) => (location ? name : []))
    },

    /** Copies the app in, and builds its languages with the installed command. */
    async addApp() {
      for (const file of readdirSync(APP, { recursive: true })) {
        if (statSync(join(APP, file)).isFile())
          project.write(file, rename(readFileSync(join(APP, file), 'utf8')))
      }
      project.write('modules/entries.json', project.entries)
      await project.script('languages')
    },
  }
  project.write('package.json', {
    name,
    private: true,
    type: 'module',
    scripts: {
      languages: 'intl-state build locale --out built --default en',
      start: 'node server.js',
      imported: 'node modules/imported.js',
      'spa:build': 'vite build spa',
      'spa:types': 'tsc --project spa --listFiles',
      'spa:dev': 'node spa/serve.js dev',
      'spa:preview': 'node spa/serve.js preview',
    },
  })
  return project
}
