import { argumentsOf, icuParts } from './icu-parts.js'

/** A call of each message. `count` is the expression given to an argument that is a number. */
export function callsOf(messages, count) {
  return Object.entries(messages).map(([key, message]) => ({
    key,
    args: Object.fromEntries(
      argumentsOf(icuParts(message)).map(([name, isNumber]) => [name, isNumber ? count : 'name']),
    ),
  }))
}

export const takesArguments = ({ args }) => Object.keys(args).length > 0

/** So many of the items, evenly spaced from the first to the last. */
export function spaced(items, count) {
  const length = Math.min(count, items.length)
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)])
}
