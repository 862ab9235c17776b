import { indexKeys } from '../app-code/key-index.js'
import { readProject } from '../check/read-project.js'
import { renameInCatalogs } from './catalogs/rename-in-catalogs.js'
import { changeRecord } from './change-record.js'
import { renameInCode } from './code/rename-in-code.js'
import { readKeep, renameInKeep } from './keep.js'
import { Plan, type KeyOptions } from './plan.js'
import { renamingOf } from './renaming.js'

/**
 * Plans to give a message or a group another name: in every language, in the record of sources, in `keep` and in
 * the code. `uses` counts the places in the code that it rewrites.
 */
export async function planRename(
  from: string,
  to: string,
  options: KeyOptions,
): Promise<{ plan: Plan; uses: number }> {
  const { languages } = await readProject(options)
  const renaming = renamingOf(languages, from, to, options.dir)
  const index = indexKeys(languages[0]!)
  const plan = new Plan()
  await renameInCatalogs(plan, languages, renaming)
  changeRecord(plan, options.dir, languages, renaming.messages)
  renameInKeep(plan, await readKeep(options.root, index), renaming)
  return { plan, uses: await renameInCode(plan, languages, index, renaming, options) }
}
