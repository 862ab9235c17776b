import type { Node } from 'oxc-parser'
import { writtenName } from '../../app-code/edit/expressions.js'
import { Left } from '../left.js'
import type { ConvertedFile } from '../library.js'
import { removeAliases } from '../remove-aliases.js'
import { Rewrite as AnyRewrite } from '../rewrite.js'
import type { Site } from '../site.js'
import { updateDependencies } from '../update-dependencies.js'
import { convertFormat, FORMATTER } from './convert/convert-format.js'
import { convertFormatMessage, convertFormattedMessage } from './convert/convert-message.js'
import { finishProps } from './convert/finish-props.js'
import type { Found } from './find-sites.js'
import type { ReactIntlApp, Rewrite } from './react-intl-app.js'

export interface Converted extends ConvertedFile {
  rewrite: Rewrite
  found: Found
}

const CURES: Record<string, string> = {
  intl: 'Pass lang in its place, or have the receiver call useLang.',
  formatMessage: 'Pass lang in its place, and call the messages on that.',
  locale: 'Read lang.$locale.',
  messages: 'Ask findMessage(lang, id).',
  createIntl: "Outside React, use currentLang(slice) or the LangStore's lang.",
}

const WRAPPER_IN_USE = new Left(
  'injectIntl stays, since its prop may still be read or passed on.',
  'Remove it once nothing needs intl.',
)

async function convert(rewrite: Rewrite, site: Site): Promise<void> {
  const { name, kind, node, origin } = site
  if (origin.doubt) throw origin.doubt
  if (kind === 'call' && name === 'formatMessage' && node.type === 'CallExpression')
    return convertFormatMessage(rewrite, site, node)
  if (kind === 'element' && name === 'FormattedMessage' && node.type === 'JSXElement')
    return convertFormattedMessage(rewrite, site, node)
  if ((kind === 'call' || kind === 'element') && FORMATTER.test(name)) return convertFormat(rewrite, site)
  const fix = Object.hasOwn(CURES, name) ? CURES[name]! : 'Convert it by hand.'
  throw new Left(`This use of ${name} has no counterpart that migrate can write.`, fix)
}

/** Converts the sites of one file. Its descriptors and imports are finished once all files are done. */
export async function convertFile(found: Found, app: ReactIntlApp): Promise<Converted> {
  const { source } = found
  const textCalls = found.sites.filter(({ kind }) => kind === 'call').map(({ node }) => node)
  const rewrite = new AnyRewrite(source, app, textCalls)
  const sites = found.sites.filter(({ kind }) => kind !== 'dependency')
  const reasons = new Map<Node, Left>()
  for (const site of sites) {
    try {
      await convert(rewrite, site)
    } catch (error) {
      if (!(error instanceof Left)) throw error
      reasons.set(site.node, error)
    }
  }
  updateDependencies(rewrite, found.sites)
  removeAliases(rewrite, found.aliases)
  const converted = sites.length - reasons.size
  const isDropped = finishProps(rewrite, found)
  const left = [...reasons].filter(([node]) => rewrite.editor.keeps(node))
  rewrite.hooks.finish(found.hooks)

  // While other sites are left, it goes without saying that what gives them `intl` stays too.
  if (!left.length) {
    const stale = new Left('This list of dependencies still names intl.', 'Name lang there instead.')
    for (const { kind, node } of found.sites)
      if (kind === 'dependency' && rewrite.editor.keeps(node)) left.push([node, stale])
    if (!isDropped) for (const call of found.wrappers) left.push([call, WRAPPER_IN_USE])
  }
  const notes = left.map(([node, { code, key, message, fix }]) => ({ node, code, key, message, fix }))
  return { rewrite, found, converted, left: left.length, notes }
}

/** Removes the imports that only converted sites read: those of react-intl, of descriptors and of `intlShape`. */
export function finishImports({ rewrite, found }: Converted): void {
  const { source, imports, app } = rewrite
  const shapes = source
    .all('VariableDeclarator')
    .filter(({ id }) => writtenName(id) === 'intlShape' && source.usesOf(id).length > 0)
    .filter(
      (declarator) =>
        /^require\(/.test(source.textOf(declarator.init ?? declarator)) &&
        !found.libraryAliases.includes(declarator),
    )
  removeAliases(rewrite, [...found.libraryAliases, ...shapes])
  const holdsDescriptors = (from: string): boolean =>
    /\bdefineMessages?\(/.test(app.sources.texts.get(app.graph.resolve(from, source.file) ?? '') ?? '')
  const ofLibrary = source.imports.filter((declaration) => declaration.source.value === 'react-intl')
  const ofDescriptors = source.imports.filter(
    ({ source: from, specifiers }) =>
      specifiers.every(({ local }) => source.usesOf(local).length > 0) &&
      (holdsDescriptors(from.value) || specifiers.some(({ local }) => local.name === 'intlShape')),
  )
  imports.finish([...new Set([...ofLibrary, ...ofDescriptors])])
}
