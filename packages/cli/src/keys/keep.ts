import { readdirSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import jsonc from 'jsonc-parser'
import { staticText, writtenName } from '../app-code/edit/expressions.js'
import { readScript } from '../app-code/edit/read-script.js'
import { keysMatching, type KeyIndex } from '../app-code/key-index.js'
import { lineAt } from '../app-code/line-at.js'
import { endOf, parseSyntax } from '../catalogs/json-syntax.js'
import { readText } from '../catalogs/read-text.js'
import { nearestPackage, readSettings } from '../settings.js'
import { isWithin } from './locate-key.js'
import type { Plan } from './plan.js'
import type { Renaming } from './renaming.js'

/** One pattern of `keep`, where it is written, and the messages that it names. */
export interface Kept {
  pattern: string
  file: string
  line: number
  keys: string[]
}

/** The patterns of `keep`: those of package.json, and those of the Vite plugin's option, which is never rewritten. */
export interface Keep {
  /** Absent if package.json does not say which keys come from data. */
  setting?: Kept[]
  option: Kept[]
}

function settingIn(text: string): jsonc.Node {
  return jsonc.findNodeAtLocation(parseSyntax(text), ['intlState', 'keep'])!
}

async function optionIn(file: string, index: KeyIndex): Promise<Kept[]> {
  const source = await readScript(file)
  if (!source) return []
  return source
    .all('Property')
    .filter((property) => writtenName(property) === 'keep')
    .flatMap(({ value }) => source.nodesIn(source.valueOf(value)))
    .flatMap((node) => {
      const pattern = staticText(node)
      return pattern ? { pattern, file, line: source.lineOf(node), keys: keysMatching(index, pattern) } : []
    })
}

export async function readKeep(root: string, index: KeyIndex): Promise<Keep> {
  const found = nearestPackage(resolve(root))
  if (!found) return { option: [] }
  const file = relative('.', found)
  const configs = readdirSync(dirname(file)).filter((name) => /^vite\.config\.[cm]?[jt]s$/.test(name))
  const option = (await Promise.all(configs.map((name) => optionIn(join(dirname(file), name), index)))).flat()
  if (!readSettings(root).keep) return { option }
  const text = readText(file)
  const setting = settingIn(text).children!.map(({ value: pattern, offset }): Kept => {
    return { pattern, file, line: lineAt(text, offset), keys: keysMatching(index, pattern) }
  })
  return { setting, option }
}

/** Replaces each pattern of package.json by others, and lays them out as the list was. */
export function changeKeep(plan: Plan, setting: Kept[], change: (kept: Kept) => string[]): void {
  const patterns = [...new Set(setting.flatMap(change))].map((pattern) => JSON.stringify(pattern))
  if (patterns.join() === setting.map(({ pattern }) => JSON.stringify(pattern)).join()) return
  const { file } = setting[0]!
  const text = readText(file)
  const list = settingIn(text)
  const before = text.slice(list.offset + 1, list.children![0]!.offset)
  const after = text.slice(endOf(list.children!.at(-1)!), endOf(list) - 1)
  const items = patterns.length ? before + patterns.join(`,${before || ' '}`) + after : ''
  plan.rewrite(file, `${text.slice(0, list.offset)}[${items}]${text.slice(endOf(list))}`)
}

/** Has `keep` name the same messages as before. Data that holds such a key is out of reach, so it is listed. */
export function renameInKeep(
  plan: Plan,
  { setting = [], option }: Keep,
  { from, to, messages }: Renaming,
): void {
  const moved = ({ keys }: Kept): string[] => keys.filter((key) => messages.has(key))
  const matches = (pattern: string, name: string): boolean =>
    keysMatching({ messages: new Map(), groups: new Map(), startingWith: () => [name] }, pattern).length > 0

  changeKeep(plan, setting, (kept) => {
    const { pattern, keys } = kept
    const names = moved(kept).map((key) => messages.get(key)!)
    if (names.every((name) => matches(pattern, name))) return [pattern]
    const others = keys.length > names.length ? [pattern] : []
    if (isWithin(pattern, from)) return [...others, to + pattern.slice(from.length)]
    return [...others, ...(names.length === messages.size ? [to] : names)]
  })
  for (const kept of [...setting, ...option].filter((kept) => moved(kept).length)) {
    const { file, line } = kept
    const fix = option.includes(kept)
      ? `Have this pattern and the data name "${to}".`
      : 'Change it in that data too.'
    plan.list({
      code: 'REVIEW',
      file,
      line,
      key: from,
      message: '"keep" says that the key comes from data.',
      fix,
    })
  }
}
