import { BIND } from '@intl-state/core/internal/build'
import { pseudoText } from './pseudo-text.js'

type MessageFunction = ((...args: unknown[]) => string) & { [BIND]?: (context: unknown) => MessageFunction }

function accentAround(text: string, intact: string[]): string {
  const choices = intact
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((choice) => choice.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  if (!choices.length) return pseudoText(text)
  const pieces = text.split(new RegExp(`(${choices.join('|')})`))
  return pieces.map((piece, at) => (at % 2 ? piece : pseudoText(piece))).join('')
}

/** Accents what a function message returns, except its arguments. It runs inside built modules. */
export function pseudoFunction(message: MessageFunction): MessageFunction {
  const pseudo: MessageFunction = (...args) => {
    const intact: string[] = []
    const watch = (value: unknown, depth: number): unknown => {
      if (typeof value === 'string') intact.push(value)
      if (typeof value === 'function') {
        return (content: unknown, ...rest: unknown[]) =>
          watch(value(typeof content === 'string' ? accentAround(content, intact) : content, ...rest), 2)
      }
      if (depth > 1 || !value) return value
      if (Array.isArray(value)) return value.map((item) => watch(item, depth + 1))
      if (Object.getPrototypeOf(value) !== Object.prototype) return value
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, watch(item, depth + 1)]))
    }
    return `[${accentAround(`${message(...args.map((arg) => watch(arg, 0)))}`, intact)}]`
  }
  const bind = message[BIND]
  if (bind) pseudo[BIND] = (context) => pseudoFunction(bind(context))
  return pseudo
}
