import { isInside, type Problem } from '@intl-state/cli/internal/build'
import type { ViteDevServer } from 'vite'
import { logProblems, problemsIn, writeTypes } from './announce.js'
import { ENTRY_ID } from './ids.js'
import type { Catalogs, Project } from './project.js'
import { viteError, type ViteError } from './vite-error.js'

// Longer than the 50 ms in which the watcher drops a file's further changes. It also makes a checkout one update.
const QUIET_MS = 60

/** The errors that `later` has and `earlier` had not, on whatever line. */
function newErrors(earlier: Catalogs, later: Catalogs): Problem[] {
  const idOf = ({ file, key, code }: Problem): string => JSON.stringify([file, key, code])
  const known = new Set(problemsIn(earlier).map(idOf))
  return problemsIn(later).filter((problem) => problem.severity === 'error' && !known.has(idOf(problem)))
}

/** Keeps the pages of one dev server, and the types, in step with the language files. */
export class DevSession {
  readonly #project: Project
  readonly #server: ViteDevServer
  #lastGood: Catalogs | undefined
  #isBroken = false
  /** A page started while a file was broken, so it has nothing that could take an update. */
  #needsReload = false
  #timer: NodeJS.Timeout | undefined
  #updates = Promise.resolve()

  constructor(project: Project, server: ViteDevServer) {
    this.#project = project
    this.#server = server
  }

  async start(): Promise<void> {
    const catalogs = await this.#read()
    if (catalogs) logProblems(this.#project, catalogs, this.#server.config.logger)
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer)
    await this.#updates
  }

  async beforeEntry(): Promise<void> {
    await this.#project.read().catch(() => (this.#needsReload = true))
  }

  noteChange(file: string, isNew: boolean): void {
    // Any new file may be the import that a script catalog lacks.
    if (!this.#project.uses(file) && !(isNew && this.#isBroken)) return
    this.#project.forget()
    for (const { moduleGraph } of Object.values(this.#server.environments)) {
      const entry = moduleGraph.getModuleById(ENTRY_ID)
      if (entry) moduleGraph.invalidateModule(entry)
    }
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => (this.#updates = this.#updates.then(() => this.#update())), QUIET_MS)
  }

  async #read(): Promise<Catalogs | undefined> {
    const project = this.#project
    project.forget()
    const catalogs = await project.read().catch((error) => void this.#show(error))
    // Vite watches only its root, and under `experimental.bundledDev` not even that.
    const { watcher, config } = this.#server
    const isWatched = (path: string): boolean =>
      !config.experimental.bundledDev && isInside(project.root, path)
    watcher.add([project.dir, ...project.files].filter((path) => !isWatched(path)))
    this.#isBroken = !catalogs
    if (catalogs) writeTypes(project, (this.#lastGood = catalogs), config.logger)
    return catalogs
  }

  async #update(): Promise<void> {
    const earlier = this.#lastGood
    const catalogs = await this.#read()
    if (!catalogs) return
    for (const environment of Object.values(this.#server.environments)) {
      const entry = environment.moduleGraph.getModuleById(ENTRY_ID)
      if (entry) await environment.reloadModule(entry)
    }
    if (this.#needsReload) this.#server.environments.client.hot.send({ type: 'full-reload' })
    this.#needsReload = false
    // Real catalogs have old errors, which are left out and must not cover the page at each edit.
    const errors = earlier ? newErrors(earlier, catalogs) : []
    if (errors.length) this.#show(viteError(errors, this.#project.root))
  }

  #show({ message, stack, plugin, id, loc, frame }: ViteError): void {
    const { hot } = this.#server.environments.client
    this.#server.config.logger.error(`[intl-state] ${message}`)
    // A page whose first update comes while the overlay is up reloads, and would lose its state.
    hot.send({ type: 'update', updates: [] })
    hot.send({ type: 'error', err: { message, stack, plugin, id, loc, frame } })
  }
}
