import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Left } from '../left.js'
import { fieldsOf, textIn } from './fields.js'
import type { Found } from './find-sites.js'

/** What the app's providers say about every site below them. */
export interface Settings {
  /** The tag that a component puts around its text, or why that cannot be told. */
  textTag: string | undefined | Left
  /** A provider may have `formats` or `defaultRichTextElements`, which a message can use without its caller. */
  hasFormats: boolean
  hasDefaultTags: boolean
  /** An `intl` in props may be one that the app made itself, in another language. */
  makesIntl: boolean
  /** Version 2 wraps text in a `<span>`, and its provider takes one child only. */
  isVersion2: boolean
}

function asksForVersion2(folder: string): boolean {
  const file = join(folder, 'package.json')
  if (existsSync(file)) return /"react-intl"\s*:\s*"[\^~]?2\./.test(readFileSync(file, 'utf8'))
  return dirname(folder) !== folder && asksForVersion2(dirname(folder))
}

export function readSettings(files: Found[], src: string): Settings {
  const isVersion2 = asksForVersion2(resolve(src))
  const providers = files.flatMap(({ source, providers }) =>
    providers.map((provider) => ({ source, ...fieldsOf(source, provider) })),
  )
  const mayHave = (...names: string[]): boolean =>
    providers.some(({ named, spreads }) => spreads.length > 0 || names.some((name) => named.has(name)))
  const usual = isVersion2 ? 'span' : ''
  const tags = providers.map(({ source, named, spreads }) => {
    const given = named.get('textComponent')
    if (!given) return spreads.length ? undefined : usual
    return /^(React\.)?Fragment$/.test(source.textOf(given)) ? '' : textIn(source, given)
  })
  const unknownTag = new Left(
    "The providers' textComponent, which wraps this text, is not one plain tag, or may be in a spread.",
    'Write the same tag, or none, on each <IntlProvider>, with no spread, and run migrate again.',
  )
  return {
    textTag:
      tags.includes(undefined) || new Set(tags).size > 1 ? unknownTag : (tags[0] ?? usual) || undefined,
    hasFormats: mayHave('formats', 'defaultFormats'),
    hasDefaultTags: mayHave('defaultRichTextElements'),
    makesIntl: files.some(({ sites }) => sites.some(({ name }) => name === 'createIntl')),
    isVersion2,
  }
}
