import { relative, sep } from 'node:path'
import { placeholdersOf } from '../review/compile-message.js'
import type { ReviewedCatalog } from '../review/review-catalog.js'
import { nameIn, type ReviewedLanguage } from '../review/review-languages.js'
import { listItems, type Group, type Message, type Node } from '../tree.js'

const ARGUMENT_TYPES = {
  text: 'string | number',
  select: 'string | number',
  number: 'number',
  cardinal: 'number',
  ordinal: 'number',
  date: 'Date | number',
  tag: 'Tag',
}

/** U+2028 ends a line for TypeScript, even inside a string. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)
}

function messageType({ compiled }: Message): string {
  const types = new Map<string, string>()
  for (const [kind, name] of placeholdersOf(compiled)) {
    if (kind === '#') continue
    const type = ARGUMENT_TYPES[kind]
    const earlier = types.get(name) ?? type
    // Every kind of value but a tag admits a number, and no two admit more.
    types.set(name, earlier === type ? type : [earlier, type].includes('Tag') ? 'never' : 'number')
  }
  const fields = [...types].map(([name, type]) => `${quote(name)}: ${type}`)
  return fields.length ? `(values: { ${fields.join('; ')} }) => string` : 'string'
}

function nodeType(node: Node | undefined, indent: string): string {
  if (node?.kind !== 'group') return node ? messageType(node) : 'undefined'
  const children = [...node.children]
  if (node.isList)
    return `[${listItems(children)
      .map((item) => nodeType(item, indent))
      .join(', ')}]`
  const fields = children.map(
    ([key, child]) => `${indent}  ${quote(key)}: ${nodeType(child, `${indent}  `)}\n`,
  )
  return `{\n${fields.join('')}${indent}}`
}

function importPath(out: string, file: string): string {
  const path = relative(out, file).split(sep).join('/')
  return quote(`${path.startsWith('../') ? '' : './'}${path}`.replace(/\.([cm]?)[jt]sx?$/, '.$1js'))
}

/** Declares `Messages`. A script's type is imported, so that an editor leads from a call to its source. */
export function messagesType({ catalogs }: ReviewedLanguage, out: string): string {
  const imports: string[] = []

  function catalogType({ file, script, kept }: ReviewedCatalog, indent: string): string {
    if (!script) return nodeType(kept, indent)
    const name = `catalog${imports.length}`
    imports.push(`import type { ${script.exportName} as ${name} } from ${importPath(out, file)}\n`)
    const key = script.exportName === 'default' && keyOtherThanDefault(kept)
    return key ? `DefaultExport<typeof ${name}, ${quote(key)}>` : `typeof ${name}`
  }

  const own = catalogs.get('')
  const fields = [...catalogs].flatMap(([namespace, catalog]) =>
    namespace ? `  ${quote(namespace)}: ${catalogType(catalog, '  ')}\n` : [],
  )
  if (!own?.script || !nameIn(own)) fields.unshift('  $: string\n')
  const parts = [own && catalogType(own, ''), fields.length && `{\n${fields.join('')}}`].filter(Boolean)
  const helper = parts.join().includes('DefaultExport<typeof') ? DEFAULT_EXPORT : ''
  return `${imports.join('')}${helper}\nexport type Messages = ${parts.join(' & ')}\n`
}

const DEFAULT_EXPORT = `
// Seen from an ES module, the default export of a CommonJS file is the whole module.
type DefaultExport<T, Key> = Key extends keyof T ? T : T['default' & keyof T]
`

function keyOtherThanDefault({ children }: Group): string | undefined {
  return [...children.keys()].find((key) => key !== 'default')
}
