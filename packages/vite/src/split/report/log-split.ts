import type { Logger } from 'vite'
import { reportPieces } from './report-pieces.js'
import { reportReaches } from './report-reaches.js'
import type { SplitBuild } from '../split-build.js'

/** Prints what each chunk carries, and why. A place that keeps the whole catalog is printed as a warning. */
export async function logSplit(build: SplitBuild, root: string, logger: Logger): Promise<void> {
  const codes = Object.keys(build.hashes)
  if (!codes.length)
    return logger.warn('[intl-state] Nothing is split, because the default language is not JSON.')
  // A list is always kept whole, so there is nothing that the app could do about it.
  const reaches = build.reaches.filter(({ reason }) => reason !== 'list')
  const groups = reaches.filter(({ prefix }) => prefix)
  const wholes = reaches.filter(({ prefix }) => !prefix)
  const lines = [reportPieces(build, codes[0]!), ...(await reportReaches(groups, build, root))]
  if (build.unsplit.length) lines.push(`Not split, and fetched whole: ${build.unsplit.join(', ')}.`)
  logger.info(`\n[intl-state] ${lines.join('\n')}`)
  for (const text of await reportReaches(wholes, build, root)) logger.warn(`[intl-state] ${text}`)
}
