import { BIND, type Bindable, type MessageContext, type MessageFunction } from './bindable.js'
import { IntlError, type ErrorHandler } from './intl-error.js'
import { groupLike, isGroup, ownValue, type MessageGroup } from './messages.js'

/** One language of a fallback chain. */
export interface Link {
  language: string | undefined
  context: MessageContext
}

/** What one language has at some key. */
type Candidate = [link: Link, value: unknown]

/** Turns a chain's catalogs, closest first, into one tree of functions, falling back leaf by leaf. */
export function resolveMessages(catalogs: Candidate[], onError: ErrorHandler | undefined): object {
  const [wanted] = catalogs[0]!

  function report(
    code: 'MESSAGE_FAILED' | 'MISSING_TRANSLATION',
    key: string,
    { language }: Link,
    cause?: unknown,
  ): void {
    const what = code === 'MESSAGE_FAILED' ? 'failed' : 'is missing'
    ;(onError ?? console.error)(
      new IntlError(code, `"${key}" ${what} in "${language}".`, { key, language, cause }),
    )
  }

  function resolveMessage([first, ...rest]: Candidate[], key: string): MessageFunction {
    const [link, value] = first!
    if (typeof value !== 'function') {
      const text = `${value}`
      return () => text
    }
    const bound = (value as Bindable)[BIND]?.(link.context)
    const message = bound ?? (value as MessageFunction)
    // A plain function goes into the table as it is, so that calling it costs nothing extra.
    if (!rest.length || !(bound || onError)) return message
    let fallback: MessageFunction | undefined
    return (...args) => {
      try {
        return message(...args)
      } catch (cause) {
        report('MESSAGE_FAILED', key, link, cause)
        return (fallback ??= resolveMessage(rest, key))(...args)
      }
    }
  }

  function resolve(candidates: Candidate[], key: string): unknown {
    // Where languages disagree on message or group, the one nearest the default has the typed shape.
    const isBranch = isGroup(candidates.at(-1)![1])
    const usable = candidates.filter(([, value]) => isGroup(value) === isBranch)
    if (isBranch) return Object.freeze(resolveGroup(usable, `${key}.`))
    const message = resolveMessage(usable, key)
    // A regional variant leans on its general language by design: that is no missing translation.
    if (!onError || languageOf(usable[0]![0]) === languageOf(wanted)) return message
    return (...args: unknown[]) => {
      report('MISSING_TRANSLATION', key, wanted)
      return message(...args)
    }
  }

  function resolveGroup(groups: Candidate[], path: string): object {
    const names = new Set(groups.flatMap(([, group]) => Object.keys(group as MessageGroup)))
    return groupLike(
      groups.at(-1)![1],
      [...names].map((name) => {
        const candidates = groups
          .map(([link, group]): Candidate => [link, ownValue(group as MessageGroup, name)])
          .filter(([, value]) => value !== undefined)
        return [name, resolve(candidates, path + name)]
      }),
    )
  }

  return resolveGroup(catalogs, '')
}

function languageOf({ context }: Link): string | undefined {
  return context.locale.split('-')[0]
}
