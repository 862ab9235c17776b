import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { modulePath } from '@intl-state/core/internal/build'
import { invalidFile } from '../../catalog-error.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { readText } from '../../catalogs/read-text.js'
import { savedAlike } from '../../catalogs/saved-alike.js'
import { emptyGroup, mapTree, type Group } from '../../catalogs/tree.js'
import { printJson } from '../print-json.js'
import { editJson } from '../../catalogs/edit-json.js'
import { layoutOf, parseSyntax } from '../../catalogs/json-syntax.js'
import type { Taken } from './judge-returned.js'

export interface PlannedFile {
  file: string
  language: string
  taken: Taken[]
  content: Buffer
}

/** The translations as a tree, in the default language's order. */
function treeOf(taken: Taken[], model: Group): Group {
  const texts = new Map(taken.map(({ original, text }) => [original.message, text]))
  const { children } = mapTree(model, (message) => {
    const text = texts.get(message)
    return text === undefined ? undefined : { kind: 'icu', text }
  })
  const name = taken.find(({ original }) => original.id === '$')
  const tree = emptyGroup()
  if (name) tree.children.set('$', { kind: 'text', text: name.text })
  for (const [key, node] of children) tree.children.set(key, node)
  return tree
}

function planFile(taken: Taken[], into: string, languages: ReviewedLanguage[]): PlannedFile {
  const { language, original } = taken[0]!
  const catalogs = languages.find(({ code }) => code === language)?.catalogs
  const source = languages[0]!.catalogs.get(original.namespace)
  const model = source?.kept ?? emptyGroup()
  const changes = treeOf(taken, model)
  const existing = catalogs?.get(original.namespace)?.file
  if (existing) {
    const text = readText(existing)
    return {
      file: existing,
      language,
      taken,
      content: savedAlike(existing, text, editJson(text, changes, model)),
    }
  }

  // The language's other files may spell it `pt_BR`.
  const spelling = [...(catalogs?.values() ?? [])].at(-1)?.code ?? language
  const file = join(into, `${modulePath(spelling, original.namespace)}.json`)
  if (lstatSync(file, { throwIfNoEntry: false })) {
    throw invalidFile(
      file,
      'The file exists, but is not read as a catalog.',
      'Run "intl-state check" for the reason.',
    )
  }
  const sample = source?.isJson ? readText(source.file) : '{}'
  const layout = { ...layoutOf(sample, parseSyntax(sample)), fieldFor: () => undefined }
  return { file, language, taken, content: Buffer.from(printJson(changes, layout) + layout.newline) }
}

/** The new content of each catalog that takes a translation. A new one is laid out like the default's. */
export function planFiles(taken: Taken[], into: string, languages: ReviewedLanguage[]): PlannedFile[] {
  const byCatalog = new Map<string, Taken[]>()
  for (const one of taken) {
    const id = modulePath(one.language, one.original.namespace)
    if (!byCatalog.has(id)) byCatalog.set(id, [])
    byCatalog.get(id)!.push(one)
  }
  return [...byCatalog.values()].map((all) => planFile(all, into, languages))
}
