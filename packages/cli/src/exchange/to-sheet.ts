import { join } from 'node:path'
import type { Problem } from '../problem.js'
import type { Work } from './find-work.js'
import { writeXlsx } from './formats/sheet/write-xlsx.js'
import type { Original } from './originals.js'
import { toHandoff } from './to-handoff.js'
import type { Output } from './write-catalogs.js'

/** Makes one sheet of all these languages, of which the default is the first. It counts as a file of that language. */
export async function toSheet(
  works: Work[],
  { out, missing }: { out: string; missing?: boolean },
): Promise<{ outputs: Output[]; problems: Problem[] }> {
  const isChosen = (original: Original): boolean =>
    !missing || works.some(({ isWanted }) => isWanted(original))
  const [base, ...others] = works as [Work, ...Work[]]
  const source = toHandoff(base, 'xlsx', isChosen)
  // A message that has no row is listed once, and not again for each language.
  const rows = new Set(source.units.map(({ id }) => id))
  const handoffs = [source, ...others.map((work) => toHandoff(work, 'xlsx', ({ id }) => rows.has(id)))]
  const problems = handoffs.flatMap((handoff) => handoff.problems)
  if (!rows.size) return { outputs: [], problems }
  const [file, content] = [join(out, 'translations.xlsx'), await writeXlsx(handoffs)]
  return { outputs: [{ file, language: source.language, messages: rows.size, content }], problems }
}
