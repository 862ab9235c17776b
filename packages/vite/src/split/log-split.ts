import { joinKey } from '@intl-state/cli/internal/analysis'
import { printable } from '@intl-state/cli/internal/build'
import type { Logger } from 'vite'
import { reportPieces } from './report-pieces.js'
import { reportReaches } from './report-reaches.js'
import type { SplitBuild } from './split-build.js'

function reportShort({ whyLong, modulesOf, short }: SplitBuild): string {
  if (whyLong) return printable(`No call has a short key: ${whyLong}.`)
  const calls = modulesOf.flat().flatMap(({ calls }) => calls)
  const { length } = calls.filter(({ path }) => short.has(path.reduce(joinKey)))
  return `${length} of ${calls.length} direct calls on \`useLang()\` have short keys, for ${short.size} messages.`
}

/** Tells what each chunk carries and why. What undoes the splitting is a warning. */
export async function logSplit(build: SplitBuild, root: string, logger: Logger): Promise<void> {
  const { index, codes } = build
  if (!codes.length) return logger.warn('[intl-state] Nothing is split: only JSON catalogs can be.')
  // Nothing cures a list, which is always kept entire.
  const reaches = build.reaches.filter(({ reason }) => reason !== 'list')
  const groups = reaches.filter(({ prefix }) => prefix)
  const wholes = reaches.filter(({ prefix }) => !prefix)
  const lines = [
    reportPieces(build, codes[0]!),
    reportShort(build),
    ...(await reportReaches(groups, index, root)),
  ]
  if (build.unsplit.length) lines.push(`Not split, and fetched whole: ${build.unsplit.join(', ')}.`)
  logger.info(`\n[intl-state] ${lines.join('\n')}`)
  for (const text of await reportReaches(wholes, index, root)) logger.warn(`[intl-state] ${text}`)
}
