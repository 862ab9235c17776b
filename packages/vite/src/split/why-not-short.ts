import type { KeyIndex } from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { ENTRY, ENTRY_ID } from '../ids.js'
import type { Project } from '../project.js'
import { manifestName } from './find-needs.js'
import type { ModuleFacts } from './read-modules.js'

/** Only the plugin's loader knows short keys. This tells what else may stand behind `useLang()`. */
function otherSource(modules: ModuleFacts[], root: string): string | undefined {
  const nameOf = ({ id }: ModuleFacts): string => manifestName(id, root)
  const hasFromCore = (name: string): boolean =>
    modules.some(({ own }) => own?.package === 'core' && own.exports.includes(name))

  const maker = modules.find(({ otherLangs }) => otherLangs?.maker)
  if (maker)
    return `${nameOf(maker)} has ${maker.otherLangs!.maker}, so \`useLang()\` may give other messages`
  if (!hasFromCore('useLang')) return 'the app does not call `useLang()`'
  if (!modules.some(({ id }) => id === ENTRY_ID)) return `the app does not import ${ENTRY}`
  if (hasFromCore('LangProvider')) return 'the `LangProvider` of core may be given any `lang`'

  const replacer = modules.find(({ otherLangs }) => otherLangs?.mayReplace)
  const passer = modules.find(({ otherLangs }) => otherLangs?.passesLoader)
  if (!replacer || !passer) return undefined
  return `${nameOf(replacer)} may call \`replace\` on the \`languages\` of ${nameOf(passer)}`
}

/** What in a build makes short keys unsafe, as the end of a sentence. */
export function whyNotShort(
  { options, root }: Project,
  rendered: Rollup.RenderedChunk[],
  modules: ModuleFacts[],
  unsplit: string[],
  { messages, groups }: KeyIndex,
): string | undefined {
  if (options.errorHandler) return 'the `errorHandler` must be told the real ones'
  if (unsplit.length) return `a language that is not split knows only the real ones (${unsplit.join(', ')})`
  const alike = [...messages.keys(), ...groups.keys()].find((name) => /^\$\d+$/.test(name))
  if (alike) return `the real key ${alike} looks like a short one`
  const files = new Set(rendered.map(({ fileName }) => fileName))
  const external = rendered.flatMap(({ imports }) => imports).find((file) => !files.has(file))
  return external ? `the build cannot read ${external}, which is external` : otherSource(modules, root)
}
