import { BIND, bindable, type Bindable, type Formats, type MessageContext } from '../root/catalog/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { toLocale } from '../root/match/language-code.js'
import { mapMessages } from '../root/catalog/map-messages.js'
import type { Message, MessageGroup } from '../root/catalog/messages.js'
import { createFormat } from './create-format.js'
import type { Format } from './format.js'

/**
 * Gives a catalog, a group or one message the formatting helpers of a language. They follow the time zone and
 * region of the `Intl` whose message calls them. `define` runs once, unless it reads `timeZone` or writes a
 * number or date itself: then it runs again for each time zone or region in use.
 *
 * @example
 * export const messages = withFormat('en', ({ plural, date }) =>
 *   createMessages({
 *     $: 'English',
 *     boats: (n: number) => `${n} ${plural(n, { one: 'boat', other: 'boats' })}`,
 *     due: (day: Date) => `Due ${date(day)}`,
 *   }),
 * )
 */
export function withFormat<T extends MessageGroup | Message>(
  language: string,
  define: (format: Format) => T,
): T {
  const locale = `${toLocale(language)}`
  /** That of the message which is running. Messages are synchronous, so no other visitor's can get between. */
  let running: MessageContext | undefined
  let definesByZone = false
  let definesByRegion = false

  function run({ timeZone, region }: Formats): T {
    const own = { locale, timeZone, region }
    // Whatever is read of this has gone into the catalog.
    const watched: MessageContext = {
      locale,
      get timeZone() {
        definesByZone = true
        return timeZone
      },
      get region() {
        definesByRegion = true
        return region
      },
    }
    const outer = running
    running = watched
    try {
      return define(createFormat(locale, () => running ?? own))
    } finally {
      running = outer
    }
  }

  const catalog = run({})
  const variants = boundedCache<T>(128)

  function inVariant(context: MessageContext, path: string[]): Bindable {
    const key = `${definesByZone && context.timeZone} ${definesByRegion && context.region}`
    const variant = variants(key, () => run(context))
    return path.reduce<unknown>((group, name) => (group as MessageGroup)[name], variant) as Bindable
  }

  return mapMessages(catalog, (leaf, path) => {
    if (typeof leaf !== 'function') return leaf
    // An ICU message runs none of the catalog's code, and is handed on as it binds itself.
    const runsCode = !(BIND in leaf) || 'runsCode' in leaf
    const following = bindable((given) => {
      const context = given.locale === locale ? given : { ...given, locale }
      const differs = (definesByZone && context.timeZone) || (definesByRegion && context.region)
      const defined = differs ? inVariant(context, path) : (leaf as Bindable)
      const message = defined[BIND]?.(context) ?? defined
      if (!runsCode) return message
      return function (this: unknown, ...args) {
        const outer = running
        running = context
        try {
          return message.apply(this, args)
        } finally {
          running = outer
        }
      }
    }, locale)
    return runsCode ? Object.assign(following, { runsCode }) : following
  }) as T
}
