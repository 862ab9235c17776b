import { nodeAt, type Group, type Node } from '@intl-state/cli/internal/build'
import type { LeafCode } from './leaf-code.js'
import type { Numbered } from './short-keys.js'

/** Writes `Runs` of the messages that are given. */
function runsCode(keys: Numbered[], codeAt: (path: string[]) => string | undefined): string {
  const runs: { first: number; messages: string[] }[] = []
  for (const { id, path } of keys) {
    const last = runs.at(-1)
    const run = last && id === last.first + last.messages.length ? last : { first: id, messages: [] }
    if (run !== last) runs.push(run)
    run.messages.push(codeAt(path) ?? '')
  }
  const filled = runs.filter(({ messages }) => messages.some(Boolean))
  return `{${filled.map(({ first, messages }) => `${first}:[${`${messages}`.replace(/,+$/, '')}]`)}}`
}

/** The two items of a `Piece` for these short keys: a language's own messages, and the default's for its gaps. */
export function shortCode(
  keys: Numbered[],
  own: Group,
  defaults: Group | undefined,
  leafCode: LeafCode,
): string[] {
  const codeOf = (node: Node | undefined): string | undefined => node && leafCode(node)
  return [
    runsCode(keys, (path) => codeOf(nodeAt(own, path))),
    runsCode(keys, (path) => (nodeAt(own, path) ? undefined : codeOf(nodeAt(defaults, path)))),
  ]
}
