interface Entry {
  inputs: readonly unknown[]
  result: unknown
}

type IsSame = (earlier: unknown, later: unknown) => boolean

/**
 * Remembers the last result of each step that reads, reviews or compiles a catalog. A watcher passes the same
 * cache to every build, and an edit then redoes only the steps whose inputs it changed.
 *
 * @example
 * cache.reuse(`review ${file}`, [catalog, model], () => reviewCatalog(catalog, model))
 */
export class WorkCache {
  readonly #entries = new Map<string, Entry>()

  /** Gives the step's last result if `inputs` are the same as last time, and otherwise does the `work`. */
  reuse<T>(step: string, inputs: readonly unknown[], work: () => T, isSame: IsSame = Object.is): T {
    const last = this.#entries.get(step)
    if (
      last?.inputs.length === inputs.length &&
      last.inputs.every((input, at) => isSame(input, inputs[at]))
    ) {
      last.inputs = inputs
      return last.result as T
    }
    const result = work()
    const entry = { inputs, result }
    this.#entries.set(step, entry)
    // The cure for a failure may lie outside the inputs, as when a missing import is created.
    if (result instanceof Promise)
      result.catch(() => this.#entries.get(step) === entry && this.#entries.delete(step))
    return result
  }

  /** The step's last result, whatever its inputs were. */
  last<T>(step: string): T | undefined {
    return this.#entries.get(step)?.result as T | undefined
  }
}
