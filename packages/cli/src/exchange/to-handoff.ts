import { toLocale } from '@intl-state/core/internal/build'
import { printable, type Problem } from '../problem.js'
import { missingMessages } from '../check/coverage.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { nodeAt } from '../catalogs/tree.js'
import { argumentNotes } from './argument-notes.js'
import type { Handoff, Unit } from './formats/format.js'
import { needsDeveloper } from './needs-developer.js'
import { asIcu, originalsOf } from './originals.js'

// XML 1.0 has no way to write these, and gettext gives some of them a meaning.
const UNWRITABLE = /(?![\t\n\r\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u

function noteLines(note: string): string[] {
  return note.split(/\r\n?|\n/).flatMap((line) => printable(line.replaceAll('\t', ' ').trim()) || [])
}

/** What a translator must mend, by file and key. */
function errorsOf({ problems }: ReviewedLanguage): Map<string, string> {
  const errors = new Map<string, string>()
  for (const { severity, code, file, key, message, fix } of problems) {
    if (severity !== 'error' || code === 'DUPLICATE_KEY') continue
    const id = `${file} ${key}`
    errors.set(id, `${errors.get(id) ?? ''}${message} ${fix}\n`)
  }
  return errors
}

/** Pairs the default language's messages with a language's own. `isJson` files can hold any character. */
export function toHandoff(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
  { missing, isJson }: { missing?: boolean; isJson: boolean },
): Handoff & { problems: Problem[] } {
  const base = languages[0]!
  const locale = `${toLocale(language.code)}`
  const gaps = missing ? missingMessages(language, languages) : undefined
  const errors = errorsOf(language)
  const problems: Problem[] = []

  const units = originalsOf(base).flatMap(({ id, namespace, path, message }): Unit | [] => {
    if (gaps && !nodeAt(gaps.get(namespace), path)) return []
    const catalog = language.catalogs.get(namespace)
    const node = nodeAt(catalog?.tree, path)
    const own = node?.kind === 'group' ? undefined : node
    const [shown, { file }] =
      own?.kind === 'function' ? [own, catalog!] : [message, base.catalogs.get(namespace)!]
    if (shown.kind === 'function') {
      problems.push(needsDeveloper(shown, path, language.code, file))
      return []
    }
    const [source, translation] = [asIcu(message), own?.text.trim() ? asIcu(own) : '']
    if (!isJson && UNWRITABLE.test(`${id} ${source} ${translation}`)) {
      problems.push({
        ...needsDeveloper(message, path, language.code, file),
        message: `It or its translation has a control character, so it is not in the export of "${language.code}".`,
        fix: 'Remove the character, or export with --format json.',
      })
      return []
    }
    const error = translation ? errors.get(`${own?.file ?? catalog?.file} ${path.join('.')}`) : undefined
    const notes = [message.description ?? '', ...argumentNotes(message, locale), error ?? '']
    return { id, source, translation, isFuzzy: !!error, notes: notes.flatMap(noteLines) }
  })
  return { sourceLanguage: base.code, language: language.code, units, problems }
}
