import { toLocale } from '@intl-state/core/internal/build'
import { printable, type Problem } from '../problem.js'
import { nodeAt } from '../catalogs/tree.js'
import { argumentNotes } from './argument-notes.js'
import type { Work } from './find-work.js'
import type { Handoff, Unit } from './formats/format.js'
import type { FormatName } from './formats/formats.js'
import { needsDeveloper } from './needs-developer.js'
import { asIcu, originalsOf, type Original } from './originals.js'

// XML 1.0 has no way to write these, and gettext gives some of them a meaning.
const UNWRITABLE = /(?![\t\n\r\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u
// The writer of workbooks would drop these too, without a word.
const DROPPED_FROM_CELLS = /[\x7F-\x9F\uFFFD\p{Noncharacter_Code_Point}]/u
// Excel calls a workbook damaged if a cell is longer.
const MAX_CELL_LENGTH = 32_767

function noteLines(note: string): string[] {
  return note.split(/\r\n?|\n/).flatMap((line) => printable(line.replaceAll('\t', ' ').trim()) || [])
}

/** Why a format cannot hold these texts. */
function obstacleIn(texts: string[], format: FormatName): string | undefined {
  if (format !== 'json' && texts.some((text) => UNWRITABLE.test(text))) return 'has a control character'
  if (format !== 'xlsx') return undefined
  if (texts.some((text) => DROPPED_FROM_CELLS.test(text))) return 'has a broken or invisible character'
  if (texts.some(({ length }) => length > MAX_CELL_LENGTH)) return 'is too long for a cell'
  return undefined
}

/** Pairs the default language's messages with a language's own: all of them, or those that `isChosen` picks. */
export function toHandoff(
  { language, base, reviewOf, isWanted }: Work,
  format: FormatName,
  isChosen: (original: Original) => boolean = () => true,
): Handoff & { problems: Problem[] } {
  const locale = `${toLocale(language.code)}`
  const problems: Problem[] = []

  function toUnit(original: Original): Unit | [] {
    const { id, namespace, path, message } = original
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
    const obstacle = obstacleIn([id, source, translation], format)
    if (obstacle) {
      problems.push({
        ...needsDeveloper(message, path, language.code, file),
        message: `It or its translation ${obstacle}, so it is not in the export of "${language.code}".`,
        fix: 'Change that, or export with --format json.',
      })
      return []
    }
    const review = translation ? reviewOf(original) : undefined
    const notes = [message.description ?? '', ...argumentNotes(message, locale), ...(review?.notes ?? [])]
    return {
      id,
      source,
      translation,
      isFuzzy: !!review,
      needsWork: isWanted(original),
      madeFrom: review?.madeFrom,
      notes: notes.flatMap(noteLines),
    }
  }

  const units = originalsOf(base).filter(isChosen).flatMap(toUnit)
  return { sourceLanguage: base.code, language: language.code, units, problems }
}
