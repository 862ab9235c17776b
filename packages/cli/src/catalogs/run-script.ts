import { compileFunction } from 'node:vm'
import * as core from '@intl-state/core'
import * as format from '@intl-state/core/format'
import { icu } from '@intl-state/core/icu'
import { BIND, mapMessages } from '@intl-state/core/internal/build'
import { transform } from 'esbuild'

type Bindable = { [BIND]?: (context: { locale: string }) => object }

const icuSources = new WeakMap<object, string>()

function recordingIcu(source: unknown): unknown {
  return mapMessages(source, (leaf, [key]) => {
    const message: unknown = typeof leaf === 'string' && key !== '$' ? icu(leaf) : leaf
    if (message === leaf) return leaf
    const bind = (message as Bindable)[BIND]!
    // `withFormat` hides a message behind its own, and only binding reaches through.
    ;(message as Bindable)[BIND] = (context) => {
      const bound = bind(context)
      icuSources.set(bound, leaf as string)
      return bound
    }
    return message
  })
}

const ENTRIES: Record<string, object> = {
  '@intl-state/core': { ...core, __esModule: true },
  '@intl-state/core/format': format,
  '@intl-state/core/icu': { icu: recordingIcu },
}

/** The text that `icu` made a message from, if the message came from `runScript`. */
export function icuSourceOf(message: object): string | undefined {
  return icuSources.get((message as Bindable)[BIND]?.({ locale: 'en' }) ?? message)
}

/** Gives a bundle's exports. `import()` would keep every version for ever, and Jest does not have it. */
export async function runScript(bundle: string): Promise<Record<string, unknown>> {
  const { code } = await transform(bundle, { format: 'cjs', logLevel: 'silent' })
  const module = { exports: {} }
  compileFunction(code, ['module', 'require'])(module, (entry: string) => ENTRIES[entry] ?? {})
  return module.exports
}
