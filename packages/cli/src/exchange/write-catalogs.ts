import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { modulePath } from '@intl-state/core/internal/build'
import { CatalogError } from '../catalog-error.js'
import type { Written } from '../report.js'
import { TEXT_FIELD, usesDescriptors } from '../catalogs/descriptors.js'
import { countMessages, type Group } from '../catalogs/tree.js'
import { writeFiles } from '../write-files.js'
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
export type Output = Written['files'][number] & { content: string | Uint8Array }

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

/** A file of the command's own, which is written with the catalogs and may always be replaced. */
type RecordFile = [file: string, content: string]

/** Writes all of the files or, if one of them exists and may not be replaced, none. */
export function writeOutputs(
  outputs: Output[],
  force?: boolean,
  records: RecordFile[] = [],
): Written['files'] {
  const existing = force ? [] : outputs.filter(({ file }) => lstatSync(file, { throwIfNoEntry: false }))
  if (existing.length) {
    const [message, fix] = ['The file exists.', 'Give --force to replace it, or another --out.']
    throw new CatalogError(
      existing.map(({ file }) => ({ severity: 'error', code: 'FILE_EXISTS', file, message, fix })),
    )
  }
  writeFiles([...outputs.map(({ file, content }) => [file, content] as const), ...records])
  return outputs.map(({ file, language, messages }) => ({ file, language, messages }))
}

export function writeCatalogs(
  catalogs: JsonCatalog[],
  { out, force }: WriteOptions,
  records?: RecordFile[],
): Written['files'] {
  const outputs = catalogs.map((catalog) => catalogOutput(catalog, out))
  return writeOutputs(outputs, force, records)
}
