import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { modulePath } from '@intl-state/core/internal/build'
import { CatalogError } from '../catalog-error.js'
import type { Written } from '../report.js'
import { TEXT_FIELD, usesDescriptors } from '../source/descriptors.js'
import { countMessages, listItems, type Group, type Node } from '../tree.js'
import { writeFile } from '../write-file.js'

export interface WriteOptions {
  /** The folder to write ICU JSON into. */
  out: string
  /** Allows replacing files that are already there. */
  force?: boolean
}

export interface JsonCatalog {
  language: string
  namespace: string
  /** Its texts are ICU, apart from a language's name. */
  tree: Group
}

/** Not `JSON.stringify`, which would move keys that are numbers to the front. */
function toJson(node: Node | undefined, isAmbiguous: boolean, indent = ''): string {
  if (node?.kind !== 'group') return !node || node.kind === 'none' ? 'null' : JSON.stringify(node.text)
  const inner = `${indent}  `
  const lines = node.isList
    ? listItems([...node.children]).map((item) => toJson(item, isAmbiguous, inner))
    : [...node.children].map(([key, child]) => {
        const json = toJson(child, isAmbiguous, inner)
        // Or the group around a key named `message` would be read back as one of FormatJS's objects.
        const isWrapped = isAmbiguous && child.kind !== 'group' && TEXT_FIELD.test(key)
        return `${JSON.stringify(key)}: ${isWrapped ? `{ "defaultMessage": ${json} }` : json}`
      })
  const body = lines.length ? `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}` : ''
  return node.isList ? `[${body}]` : `{${body}}`
}

/** Writes all of the files or, if one of them exists and may not be replaced, none. */
export function writeCatalogs(catalogs: JsonCatalog[], { out, force }: WriteOptions): Written['files'] {
  const fileOf = ({ language, namespace }: JsonCatalog): string =>
    join(out, `${modulePath(language, namespace)}.json`)
  const existing = force
    ? []
    : catalogs.map(fileOf).filter((file) => lstatSync(file, { throwIfNoEntry: false }))
  if (existing.length) {
    const [message, fix] = ['The file exists.', 'Give --force to replace it, or another --out.']
    throw new CatalogError(
      existing.map((file) => ({ severity: 'error', code: 'FILE_EXISTS', file, message, fix })),
    )
  }
  return catalogs.map((catalog) => {
    const { language, namespace, tree } = catalog
    writeFile(fileOf(catalog), `${toJson(tree, usesDescriptors(tree))}\n`)
    const messages = countMessages(tree) - Number(!namespace && tree.children.has('$'))
    return { file: fileOf(catalog), language, messages }
  })
}
