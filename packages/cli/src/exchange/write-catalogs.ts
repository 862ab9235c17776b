import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { modulePath } from '@intl-state/core/internal/build'
import { CatalogError } from '../catalog-error.js'
import type { Written } from '../report.js'
import { TEXT_FIELD, usesDescriptors } from '../catalogs/descriptors.js'
import { countMessages, type Group } from '../catalogs/tree.js'
import { writeFile } from '../write-file.js'
import { printJson } from './print-json.js'

export interface WriteOptions {
  /** The folder to write into. */
  out: string
  /** Allows replacing files that are already there. */
  force?: boolean
}

export interface JsonCatalog {
  language: string
  namespace: string
  /** Its texts are ICU, apart from a language's name. */
  tree: Group
  withDescriptions?: boolean
}

/** A file that is ready to be written. */
export type Output = Written['files'][number] & { content: string }

export function catalogOutput(
  { language, namespace, tree, withDescriptions }: JsonCatalog,
  out: string,
): Output {
  const isAmbiguous = withDescriptions || usesDescriptors(tree)
  // Or the group around a key named `message` would be read back as one of FormatJS's objects.
  const fieldFor = (key: string): string | undefined =>
    isAmbiguous && TEXT_FIELD.test(key) ? 'defaultMessage' : undefined
  return {
    file: join(out, `${modulePath(language, namespace)}.json`),
    language,
    messages: countMessages(tree) - Number(!namespace && tree.children.has('$')),
    content: `${printJson(tree, { step: '  ', newline: '\n', colon: ': ', withDescriptions, fieldFor })}\n`,
  }
}

/** Writes all of the files or, if one of them exists and may not be replaced, none. */
export function writeOutputs(outputs: Output[], force?: boolean): Written['files'] {
  const existing = force ? [] : outputs.filter(({ file }) => lstatSync(file, { throwIfNoEntry: false }))
  if (existing.length) {
    const [message, fix] = ['The file exists.', 'Give --force to replace it, or another --out.']
    throw new CatalogError(
      existing.map(({ file }) => ({ severity: 'error', code: 'FILE_EXISTS', file, message, fix })),
    )
  }
  return outputs.map(({ content, ...written }) => {
    writeFile(written.file, content)
    return written
  })
}

export function writeCatalogs(catalogs: JsonCatalog[], { out, force }: WriteOptions): Written['files'] {
  const outputs = catalogs.map((catalog) => catalogOutput(catalog, out))
  return writeOutputs(outputs, force)
}
