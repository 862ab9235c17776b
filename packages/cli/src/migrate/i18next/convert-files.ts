import type { Script } from '../../app-code/edit/script.js'
import { receiverOf, type Receiver } from '../passing/receiver.js'
import { convertFile, type Converted } from './convert-file.js'
import { passesPlainT } from './convert/convert-passing.js'
import { findSites } from './find-sites.js'
import type { I18nextApp } from './i18next-app.js'

/** Follows each `t` that is passed on to the function that gets it, and from there to the next. */
async function findReceivers(app: I18nextApp, sources: Script[]): Promise<Receiver[]> {
  const receivers: Receiver[] = []
  // The list grows as it is read.
  const unread = [...sources]
  for (const source of unread) {
    for (const { node } of findSites(source, app, receivers).sites.filter(passesPlainT)) {
      if (receivers.some(({ passed }) => passed.some((one) => one.node === node))) continue
      const receiver = await receiverOf(app, { source, node }, 't')
      if (!receiver || receivers.some(({ fn }) => fn === receiver.fn)) continue
      receivers.push(receiver)
      unread.push(receiver.source)
    }
  }
  return receivers
}

const filesOf = ({ source, passed }: Receiver): Script[] => [source, ...passed.map((one) => one.source)]

/** Whether every caller passes `lang` now, and the function itself has no more use for `t`. */
function isWhole({ source, fn, parameter, passed }: Receiver, files: Map<Script, Converted>): boolean {
  const { rewrite, hasDroppedProps } = files.get(source)!
  if (passed.some((one) => files.get(one.source)!.rewrite.editor.keeps(one.node))) return false
  if (!parameter) return hasDroppedProps
  // A hook's own `lang` would clash with the parameter.
  return (
    !rewrite.hooks.subscribes(fn) && !source.usesOf(parameter.node).some((use) => rewrite.editor.keeps(use))
  )
}

/**
 * Converts the files, and those that they pass `t` to. A function changes together with all of its callers, or not at
 * all. So when one of them cannot be converted, their files are converted again without that change.
 */
export async function convertFiles(app: I18nextApp, sources: Script[]): Promise<Converted[]> {
  let receivers = await findReceivers(app, sources)
  const files = new Map<Script, Converted>()
  let stale = [...sources, ...receivers.flatMap(filesOf)]
  while (stale.length) {
    for (const source of new Set(stale)) files.set(source, convertFile(source, app, receivers))
    const broken = receivers.filter((receiver) => !isWhole(receiver, files))
    receivers = receivers.filter((receiver) => !broken.includes(receiver))
    stale = broken.flatMap(filesOf)
  }
  return [...files.values()]
}
