import type { Problem } from '../problem.js'
import { reviewLanguages } from '../check/review-languages.js'
import { isKnownLanguage, ownName, suggestCode } from '../catalogs/language-codes.js'
import { countMessages, emptyGroup, mapTree, messagesOf, nodeAt } from '../catalogs/tree.js'
import type { Converted } from './convert-catalog.js'
import { review } from './findings.js'

/** `build` takes a code that the platform does not know only from a catalog with a name, so each gets one. */
export function nameUnknownLanguages(converted: Converted[]): Converted[] {
  const named = [...converted]
  for (const [language, file] of new Map(converted.map(({ language, file }) => [language, file]))) {
    let own = converted.find((catalog) => catalog.language === language && !catalog.namespace)
    if (isKnownLanguage(language) || own?.tree.children.has('$')) continue
    if (!own) named.push((own = { file, language, namespace: '', tree: emptyGroup(), problems: [] }))
    const likely = suggestCode(language)
    const text = likely ? ownName(likely) : language
    own.tree.children = new Map([['$', { kind: 'text', text }], ...own.tree.children])
    const message = `"${language}" is not a language that this platform knows, so it got "$": "${text}".`
    const fix = likely
      ? `If it means "${likely}", rename it, for its plural rules and formats.`
      : 'Write its name there.'
    own.problems.push({ ...review(message, fix), file, language })
  }
  return named
}

function staleKeys({ file, language, tree }: Converted, model: Converted | undefined): Problem[] {
  const stale = [...messagesOf(tree)].filter(([path]) => path[0] !== '$' && !nodeAt(model?.tree, path))
  if (!stale.length) return []
  const message = `The default language lacks ${stale.length} of its ${countMessages(tree)} keys, such as "${stale[0]![0].join('.')}".`
  const fix = 'They are written, but not built: "intl-state check --all" lists them.'
  return [{ severity: 'warning', code: 'STALE_KEY', file, language, message, fix }]
}

/** Finds what is written but would not be built, at its place in i18next's files. The default language is first. */
export function reviewConverted(converted: Converted[]): Problem[] {
  const codes = [...new Set(converted.map(({ language }) => language))]
  const languages = codes.map((code) => {
    const catalogs = converted
      .filter(({ language }) => language === code)
      // Copied, since a review marks the messages that it reads.
      .map(({ file, namespace, tree }) => ({
        file,
        code,
        namespace,
        tree: mapTree(tree, (one) => ({ ...one })),
        isJson: false,
        problems: [],
      }))
    return { code, catalogs: new Map(catalogs.map((catalog) => [catalog.namespace, catalog])) }
  })
  const refused = reviewLanguages(languages, {})
    .flatMap(({ problems }) => problems)
    .filter(({ unusable }) => unusable)
    .map((problem): Problem => ({
      ...problem,
      severity: 'warning',
      message: `Written, but not built. ${problem.message}`,
    }))
  const modelOf = ({ namespace }: Converted): Converted | undefined =>
    converted.find((model) => model.language === codes[0] && model.namespace === namespace)
  return [...refused, ...converted.flatMap((catalog) => staleKeys(catalog, modelOf(catalog)))]
}
