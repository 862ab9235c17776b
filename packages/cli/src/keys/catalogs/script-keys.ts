import MagicString from 'magic-string'
import type { Node, ObjectExpression } from 'oxc-parser'
import { appendItem } from '../../app-code/edit/append-item.js'
import { Editor } from '../../app-code/edit/editor.js'
import { exportsOf } from '../../app-code/edit/exports.js'
import { bare, contains, isFunction, writtenName } from '../../app-code/edit/expressions.js'
import { parseScript } from '../../app-code/edit/read-script.js'
import type { Script } from '../../app-code/edit/script.js'
import { nameOf } from '../../app-code/syntax.js'
import { keyOf } from '../../catalogs/key-places.js'
import type { Catalog } from '../../catalogs/read-catalogs.js'
import { startsWith, type Path } from '../locate-key.js'
import { isInPlace, type Move } from '../renaming.js'
import { commentsOf, cutItems, indentAt, itemAt, reindent, type Item } from './cut-items.js'

interface ScriptItem extends Item {
  property?: Node & { type: 'Property' }
  object?: ObjectExpression
  items?: ScriptItem[]
}

/** The functions that give back a catalog with the keys of their last argument. */
const KEEPS_KEYS = new Set(['createMessages', 'icu', 'withFormat'])

/** The object literal that an expression gets its keys from, if no other part of the catalog shares it. */
function objectOf(source: Script, written: Node, isRoot: boolean): ObjectExpression | undefined {
  if (!isRoot && bare(written).type === 'Identifier' && source.usesOf(bare(written)).length > 1)
    return undefined
  const node = source.valueOf(written)
  if (node.type === 'ObjectExpression') return node
  if (node.type !== 'CallExpression' || !KEEPS_KEYS.has(nameOf(node.callee, source.syntax) ?? ''))
    return undefined
  const last = node.arguments.at(-1)
  const results = last && isFunction(last) ? source.resultsOf(last) : [last]
  return results.length === 1 && results[0] ? objectOf(source, results[0], isRoot) : undefined
}

function itemsOf(source: Script, object: ObjectExpression): ScriptItem[] {
  return object.properties.map((property) => {
    const { start, end } = property
    if (property.type !== 'Property') return { start, end }
    const inner = objectOf(source, property.value, false)
    return {
      start,
      end,
      key: keyOf(property),
      property,
      object: inner,
      items: inner && itemsOf(source, inner),
    }
  })
}

/** A catalog's script, as the object literals that write its keys. */
export class ScriptKeys {
  readonly #source: Script
  readonly #root: ScriptItem

  private constructor(source: Script, object: ObjectExpression) {
    this.#source = source
    this.#root = { start: object.start, end: object.end, object, items: itemsOf(source, object) }
  }

  /** Gives nothing if the catalog is not written as an object literal in this file. */
  static async parse({ file, script }: Catalog, text: string): Promise<ScriptKeys | undefined> {
    const source = await parseScript(file, text)
    const exported = source && exportsOf(source).find(({ name }) => name === script!.exportName)
    const object = exported && objectOf(source, exported.value, true)
    return object && new ScriptKeys(source, object)
  }

  #at(path: Path): ScriptItem | undefined {
    return path.length ? itemAt(this.#root.items!, path) : this.#root
  }

  /** Whether each object on the way has only plain keys, and each of them once. A spread may hide any key. */
  #isPlain(path: Path): boolean {
    return path.every((key, length) => {
      const items = this.#at(path.slice(0, length))?.items
      if (!items || items.some((item) => item.key === undefined)) return false
      return items.filter((item) => item.key === key).length <= 1
    })
  }

  /** Whether a key is written plainly, and no other message of the file reads it, as `en.brand` may. */
  canEdit(path: Path): boolean {
    const source = this.#source
    const patterns = source.all('ObjectPattern').flatMap(({ properties }): Node[] => properties)
    const reads = [...source.all('MemberExpression'), ...patterns]
    const usesThis = source.all('ThisExpression').length > 0
    return (
      !!this.#at(path) &&
      this.#isPlain(path) &&
      !usesThis &&
      !reads.some((read) => !this.#readsArgument(read) && writtenName(read) === path.at(-1))
    )
  }

  /** Whether a read takes a property of a function's argument, as in `(user) => user.name`. */
  #readsArgument(read: Node): boolean {
    const source = this.#source
    const holder =
      read.type === 'MemberExpression' ? source.syntax.variableOf(read.object)?.declarations[0] : read
    const owner = holder && source.functionAround(holder)
    return !!owner?.params.some((parameter) => contains(parameter, holder!))
  }

  cut(paths: Path[], targets?: Path[]): string {
    const edited = new MagicString(this.#source.code)
    cutItems(edited, this.#root.items!, { paths, targets })
    return edited.toString()
  }

  /** The text of a property from the end of its key, and what stands before that key, such as `async`. */
  #around({ property }: ScriptItem): [before: string, after: string] {
    const { key, start, end, shorthand } = property!
    const { code } = this.#source
    return [
      code.slice(start, key.start),
      shorthand ? `: ${code.slice(start, end)}` : code.slice(key.end, end),
    ]
  }

  #key(name: string, { property }: ScriptItem): string {
    const { style } = new Editor(this.#source)
    const isJson = this.#source.textOf(property!.key).startsWith('"')
    return isJson ? JSON.stringify(name) : style.key(name)
  }

  /** The calls around an object, such as `icu()`, decide how its strings are read and which helpers it sees. */
  #callsAround({ object }: ScriptItem): string {
    const calls = this.#source
      .ancestorsOf(object!)
      .filter((node) => !/^(ObjectExpression|Property)$/.test(node.type))
    return calls.map(({ start }) => start).join()
  }

  /** The file's text after a move, or nothing if the move could change what a message says. */
  async move({ from, to }: Move, catalog: Catalog): Promise<string | undefined> {
    const item = this.#at(from)
    if (!item || !this.canEdit(from) || item.property!.computed) return undefined
    const { code, longTexts } = this.#source
    const [before, after] = this.#around(item)
    const property = before + this.#key(to.at(-1)!, item) + after
    if (isInPlace({ from, to })) {
      return code.slice(0, item.start) + property + code.slice(item.end)
    }

    const isThere = (path: Path): boolean => !startsWith(path, from) && !!this.#at(path)
    const depth = to.findLastIndex((_, length) => isThere(to.slice(0, length)))
    const group = to.slice(0, depth)
    if (!this.#isPlain(to.slice(0, depth + 1))) return undefined
    if (this.#callsAround(this.#at(group)!) !== this.#callsAround(this.#at(from.slice(0, -1))!))
      return undefined

    const rest = (await ScriptKeys.parse(catalog, this.cut([from], [to])))!
    const { comments } = commentsOf(code, item)
    const indent = longTexts.some((text) => contains(item, text)) ? undefined : indentAt(code, item.start)
    const newGroups = to.slice(depth, -1).map((key) => this.#key(key, item))
    return rest.#add(group, newGroups, property, comments, indent)
  }

  /** `oldIndent` is absent if indenting the property's lines would change its text. */
  #add(group: Path, newGroups: string[], property: string, comments: string[], oldIndent?: string): string {
    const editor = new Editor(this.#source)
    const object = this.#at(group)!.object!
    const indent = indentAt(this.#source.code, (object.properties.at(-1) ?? object).start)
    const indented = oldIndent === undefined ? property : reindent(property, oldIndent, indent)
    const nested = newGroups.reduceRight((inner, key) => `${key}: { ${inner} }`, indented)
    appendItem(editor, object, [...comments, nested].join(editor.style.newline + indent))
    return editor.print()
  }
}
