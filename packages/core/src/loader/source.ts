import { IntlError } from '../root/intl-error.js'
import { isGroup, type MessageGroup } from '../root/messages.js'

/** Where to get one language's catalog, or one of its namespaces. */
export interface Source {
  code: string
  /** `''` for the language's own catalog. */
  namespace: string
  load(): Promise<unknown>
  /** It has every message, so the languages behind it in a chain are not needed. */
  complete?: boolean
  url?: string
  loaded?: boolean
  request?: Promise<void>
}

const DEFAULT_TIMEOUT = 10_000

/** Finds the catalog in what a source gave: a module's export, or a named catalog itself. */
function catalogIn(result: unknown, namespace: string): MessageGroup {
  const module = Object(result)
  const catalog = [module.default, module.messages, !namespace && result].find(
    (value) => isGroup(value) && (namespace || typeof value.$ === 'string'),
  )
  if (!catalog) throw new Error(`it exports no catalog${namespace ? '' : ' with a name in "$"'}`)
  return catalog
}

/** Loads a source and hands over its catalog. Whatever goes wrong becomes one `LOAD_FAILED`. */
export async function loadSource(
  source: Source,
  accept: (catalog: MessageGroup) => void,
  timeout = DEFAULT_TIMEOUT,
): Promise<void> {
  const { code, namespace, url } = source
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    const result = await new Promise((resolve, reject) => {
      // Past this, `setTimeout` would fire at once.
      if (timeout < 2 ** 31) timer = setTimeout(reject, timeout, new Error(`no answer in ${timeout} ms`))
      Promise.resolve(source.load()).then(resolve, reject)
    })
    accept(catalogIn(result, namespace))
  } catch (cause) {
    const what = `${namespace && `"${namespace}" of `}"${code}"${url ? ` from ${url}` : ''}`
    throw new IntlError('LOAD_FAILED', `Could not load ${what}: ${(cause as Error)?.message ?? cause}`, {
      language: code,
      cause,
    })
  } finally {
    clearTimeout(timer)
  }
}
