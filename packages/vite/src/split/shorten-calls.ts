import { findDirectCalls, joinKey, parseCode, syntaxOf } from '@intl-state/cli/internal/analysis'
import type MagicString from 'magic-string'
import { offsetsIn } from './offsets-in.js'
import type { CallSite, ModuleFacts } from './read-modules.js'
import { shortKey } from './runtime/split.js'
import type { ShortKeys } from './short-keys.js'

/** The calls of these modules, with offsets in their chunk. */
async function callsIn(chunk: string, modules: ModuleFacts[]): Promise<CallSite[]> {
  const offsets = offsetsIn(
    chunk,
    modules.map(({ code }) => code),
  )
  if (offsets) {
    return modules.flatMap(({ calls }, at) =>
      calls.map(({ path, start, end }) => ({ path, start: offsets[at]! + start, end: offsets[at]! + end })),
    )
  }
  const paths = new Set(modules.flatMap(({ calls }) => calls.map(({ path }) => JSON.stringify(path))))
  return findDirectCalls(syntaxOf(await parseCode('chunk.js', chunk)), (path) =>
    paths.has(JSON.stringify(path)),
  )
}

/** Writes the short keys into a chunk. Gives how many of its calls another plugin has changed past finding. */
export async function shortenCalls(
  edited: MagicString,
  modules: ModuleFacts[],
  short: ShortKeys,
): Promise<number> {
  const isShort = ({ path }: CallSite): boolean => short.has(path.reduce(joinKey))
  const callers = modules.filter(({ calls }) => calls.some(isShort))
  const found = (await callsIn(edited.original, callers)).filter(isShort)
  for (const { path, start, end } of found) {
    edited.update(start, end, `.${shortKey(short.get(path.reduce(joinKey))!.id)}`)
  }
  return callers.flatMap(({ calls }) => calls).filter(isShort).length - found.length
}
