import { dateWriter } from '../format/dates.js'
import { FALLBACK_LOCALE } from '../format/formatters.js'
import { shared } from '../format/shared.js'
import { bindable, type Bindable, type MessageContext } from '../root/catalog/bindable.js'
import { byOptions } from './by-options.js'
import { compilePattern, type Dates } from './compile-pattern.js'
import type { Pattern } from './pattern.js'
import type { Render, Values } from './render.js'

type Source = string | (() => Pattern)

const dateWriterFor = /* @__PURE__ */ byOptions(dateWriter)

function compileSource(source: Source, dates: Dates, context: MessageContext): Render {
  const pattern: Pattern = typeof source === 'function' ? source() : JSON.parse(source)
  // The 2 keeps a module of an earlier release, which knows no `money` part, from compiling this pattern.
  const compile = shared(context, 'compilePattern2', compilePattern)
  return compile(pattern, dates && shared(context, 'dateWriter', dates))
}

function createMessage(source: Source, locale: string | undefined, dates?: Dates): Bindable {
  let render: Render | undefined
  return bindable((given) => {
    const context = locale ? { ...given, locale } : given
    return (values) => (render ??= compileSource(source, dates, context))(values as Values, context)
  }, FALLBACK_LOCALE)
}

/**
 * Makes a message from a pattern's JSON, or from what parses one. It is compiled on the first call, once for
 * all who bind it. `locale` is for a message that stands in another language's catalog, and keeps its own rules.
 */
export function patternMessage(source: Source, locale?: string): Bindable {
  return createMessage(source, locale, dateWriterFor)
}

/** The same for a pattern that has no date or time, with a quarter less code. */
export function datelessMessage(json: string, locale?: string): Bindable {
  return createMessage(json, locale)
}
