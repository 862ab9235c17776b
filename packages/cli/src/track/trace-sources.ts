import type { ReviewedLanguage } from '../check/review-languages.js'
import { messagesOf } from '../catalogs/tree.js'
import { asIcu } from '../exchange/originals.js'
import type { Problem } from '../problem.js'
import { recordedSource } from './compare-with-record.js'
import { earlierSources, type FilePair } from './history/earlier-sources.js'
import { entriesByKey, fingerprintOf, readEntries, type Entry } from './record.js'
import { recordKey, translationsOf, type Source, type Translation } from './translations.js'

/** A translation, with the source that it was made from once that is known. */
export interface Traced extends Translation {
  madeFrom?: string
}

export interface TracedLanguage {
  language: ReviewedLanguage
  translations: Traced[]
  /** How many of the translations the record did not have. */
  added: number
  /** The entries of translations whose key the default language lacks. That key may come back. */
  stale: Entry[]
}

/** Whether a language still has the translation that an entry describes. */
function holdsTranslation({ catalogs }: ReviewedLanguage): (entry: Entry) => boolean {
  const held = new Set<string>()
  for (const [namespace, { tree }] of catalogs) {
    for (const [path, message] of messagesOf(tree)) {
      held.add(`${fingerprintOf(asIcu(message))} ${recordKey(namespace, path)}`)
    }
  }
  return ([key, fingerprint]) => held.has(`${fingerprint} ${key}`)
}

function traceInRecord(dir: string, language: ReviewedLanguage, sources: Source[]): TracedLanguage {
  const entries = readEntries(dir, language.code, { keepBothSides: true })
  const byKey = entriesByKey(entries)
  const keys = new Set(sources.map(({ key }) => key))
  const isHeld = holdsTranslation(language)
  const orphans = entries.filter(([key]) => !keys.has(key))
  // A text that has left one key and stands under a new one was renamed, and keeps its source.
  const renamed = orphans.filter((entry) => !isHeld(entry))

  let added = 0
  const translations = translationsOf(language, sources).map((translation): Traced => {
    const recorded = recordedSource(translation, byKey.get(translation.source.key))
    if (recorded === undefined) added++
    return { ...translation, madeFrom: recorded ?? recordedSource(translation, renamed) }
  })
  return { language, translations, added, stale: orphans.filter(isHeld) }
}

/** Fills in `madeFrom` where git knows an earlier source. A script's old versions are not run, so only JSON is traced. */
function traceInHistory(dir: string, base: ReviewedLanguage, traced: TracedLanguage[]): Problem[] {
  const keyOf = ({ source }: Translation): string => source.path.join('.')
  const pairs = traced.flatMap(({ language, translations }) =>
    [...language.catalogs].flatMap(([namespace, catalog]): (FilePair & { unknown: Traced[] }) | [] => {
      const model = base.catalogs.get(namespace)
      const unknown = translations.filter(
        ({ source, madeFrom }) => source.namespace === namespace && madeFrom === undefined,
      )
      if (!unknown.length || !catalog.isJson || !model?.isJson) return []
      return { file: catalog.file, sourceFile: model.file, keys: unknown.map(keyOf), unknown }
    }),
  )
  const { earlier, warnings } = earlierSources(dir, pairs)
  pairs.forEach(({ unknown }, at) => {
    for (const translation of unknown) translation.madeFrom = earlier[at]!.get(keyOf(translation))
  })
  return warnings
}

/** Finds what each translation was made from: in the record, and else in git's history. */
export function traceSources(
  dir: string,
  [base, ...others]: ReviewedLanguage[],
  sources: Source[],
): { traced: TracedLanguage[]; warnings: Problem[] } {
  const traced = others.map((language) => traceInRecord(dir, language, sources))
  return { traced, warnings: traceInHistory(dir, base!, traced) }
}
