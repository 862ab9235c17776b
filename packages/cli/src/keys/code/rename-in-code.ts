import { realpathSync } from 'node:fs'
import type { Node } from 'oxc-parser'
import { joinKey, type KeyIndex } from '../../app-code/key-index.js'
import type { LangNames } from '../../app-code/lang-names.js'
import { lineAt } from '../../app-code/line-at.js'
import { parseCode } from '../../app-code/parse-code.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { isInside } from '../../is-inside.js'
import type { Problem } from '../../problem.js'
import type { KeyOptions, Plan } from '../plan.js'
import type { Renaming } from '../renaming.js'
import { FileRename, type Reason } from './file-rename.js'
import { MovedNames } from './moved-names.js'
import { readsMessage, traceReads, type Read } from './read-tracer.js'
import { traceApp, type TracedFile } from './trace-app.js'

type Place = FileRename['left'][number]

function findingFor(reason: Reason, to: string): Pick<Problem, 'code' | 'message' | 'fix'> {
  const ifSo = `If it is, change it to "${to}".`
  const findings: Record<Reason, [Problem['code'], string, string]> = {
    computed: ['DYNAMIC_KEY', 'A key is computed here, and may be this one.', `See that it can be "${to}".`],
    passed: ['DYNAMIC_KEY', 'Its group is passed on or listed here.', 'Check the code that gets the group.'],
    unsure: ['REVIEW', 'This may be a use of the key, and was not rewritten.', ifSo],
    string: ['REVIEW', 'This text may be the key, and was not rewritten.', ifSo],
    apart: ['NOT_CONVERTED', 'This use of the key cannot be rewritten safely.', `Have it read "${to}".`],
    unloaded: ['REVIEW', 'The key is now in a namespace.', 'See that it is loaded here, as useScope does.'],
  }
  const [code, message, fix] = findings[reason]
  return { code, message, fix }
}

function byNode(reads: Read[]): Read[][] {
  const found = new Map<Node, Read[]>()
  for (const read of reads) found.set(read.node, [...(found.get(read.node) ?? []), read])
  return [...found.values()]
}

/** The places that may ask for a moved key without naming it. */
function reachesOf({ uses }: TracedFile, moved: MovedNames): Place[] {
  return uses.reaches
    .filter(({ prefix }) => moved.isReachedBy(prefix))
    .map(({ start, reason }) => ({ start, reason: reason === 'computed' ? reason : 'passed' }))
}

/** The places in a file that is not rewritten, such as Vue's markup or a menu in JSON. */
function mentionsIn({ uses }: TracedFile, { messages }: Renaming): Place[] {
  const mayMove = (prefix: string): boolean =>
    uses.index.startingWith(prefix).some((name) => messages.has(name))
  const named = uses.mentions.filter(({ name }) => messages.has(name))
  return [...named, ...uses.reaches.filter(({ prefix }) => mayMove(prefix))].map(({ start }) => ({
    start,
    reason: 'unsure',
  }))
}

/** The paths that spell a moved message on an object which was not traced to `lang`, such as `text.shop.buy()`. */
function lookalikesIn({ source, reads, uses }: TracedFile, moved: MovedNames, names: LangNames): Place[] {
  const { moves, messages } = moved.renaming
  if (!moves.some(({ from }) => source!.code.includes(from.at(-1)!))) return []
  const idOf = ({ node, group }: Read): string => `${node.start} ${node.end} ${group}`
  const traced = new Set(reads.map(idOf))
  return traceReads(source!, uses.index, names, true)
    .reads.filter((read) => {
      const isMoved = read.keys.some(({ text }) => messages.has(joinKey(read.group, text)))
      return (
        isMoved && !traced.has(idOf(read)) && (read.group || readsMessage(read, uses.index, source!.syntax))
      )
    })
    .map(({ node }) => ({ start: node.start, reason: 'unsure' }))
}

/** Plans the new text of the app's scripts, and lists what it leaves. It gives the number of uses that it rewrote. */
export async function renameInCode(
  plan: Plan,
  languages: ReviewedLanguage[],
  index: KeyIndex,
  renaming: Renaming,
  { src, dryRun }: KeyOptions,
): Promise<number> {
  const moved = new MovedNames(renaming, languages[0]!, index)
  const { files, names } = await traceApp(src, languages, index)
  const anyKeyIsRead = files.some(({ uses }) => uses.reaches.some(({ prefix }) => !prefix))
  const folders = src.map((folder) => realpathSync(folder))
  let rewritten = 0

  function list({ file }: TracedFile, places: Place[], lines: number[]): void {
    places.forEach(({ reason }, at) => {
      plan.list({ file, line: lines[at], key: renaming.from, ...findingFor(reason, renaming.to) })
    })
  }

  for (const traced of files) {
    const { file, code, source, reads } = traced
    const oldLines = (places: Place[]): number[] => places.map(({ start }) => lineAt(code, start))
    // A link may lead out of the folders that the command was given.
    if (!source || !folders.some((folder) => isInside(folder, realpathSync(file)))) {
      const places = mentionsIn(traced, renaming)
      list(traced, places, oldLines(places))
      continue
    }
    const rename = new FileRename(source, moved)
    for (const atNode of byNode(reads)) rename.renameRead(atNode)
    rename.renameRest(anyKeyIsRead)
    rewritten += rename.rewritten

    const text = rename.editor.print()
    const [error] = text === code ? [] : (await parseCode(file, text)).errors
    if (error)
      throw new Error(`The rewrite of ${file} does not parse: ${error.message}. Nothing was written.`)
    plan.rewrite(file, text, code)
    const places = [...rename.left, ...reachesOf(traced, moved), ...lookalikesIn(traced, moved, names)]
    const linesMove = !dryRun && lineAt(text, text.length) !== lineAt(code, code.length)
    list(traced, places, linesMove ? rename.editor.newLinesOf(places as unknown as Node[]) : oldLines(places))
  }
  return rewritten
}
