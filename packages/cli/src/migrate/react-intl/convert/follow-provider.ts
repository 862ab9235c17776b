import type { JSXElement } from 'oxc-parser'
import { freeName } from '../../../app-code/edit/free-name.js'
import { fieldsOf } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'

function addFollower({ source, editor, imports, app }: Rewrite, provider: JSXElement, locale: string): void {
  const { indent, newline, semicolon } = editor.style
  const name = freeName(['FollowLocale'], source.namesIn(source.parsed.program))
  const type = source.file.endsWith('.tsx') ? ': { locale: string }' : ''
  const lines = [
    "/** Keeps intl-state in react-intl's language. Remove it once the app switches with updatePreference. */",
    `function ${name}({ locale }${type}) {`,
    `${indent}const updatePreference = ${imports.use(app.packages.adapter, 'useUpdatePreference')}()${semicolon}`,
    `${indent}${imports.use('react', 'useEffect')}(() => void updatePreference(locale), [locale, updatePreference])${semicolon}`,
    `${indent}return null${semicolon}`,
    '}',
  ]
  const statement = source.ancestorsOf(provider).at(-2)!
  editor.replace(statement, [statement, newline, ...lines.map((line) => newline + line)])

  // Its hook needs a LangProvider above it, and that may stand inside the old provider.
  const inner = source
    .nodesIn(provider)
    .find(
      (node): node is JSXElement =>
        node.type === 'JSXElement' && source.textOf(node.openingElement.name) === 'LangProvider',
    )
  const { openingElement } = inner ?? provider
  const gap = editor.style.areApart(inner ?? provider, (inner ?? provider).closingElement)
    ? editor.style.breakAt(openingElement) + indent
    : ''
  editor.replace(openingElement, [openingElement, `${gap}<${name} locale=${locale} />`])
}

/**
 * The app's own switch sets the `locale` of its provider, and loads what react-intl needs. So the store follows that
 * attribute, which keeps the converted text and the rest in one language. `isOnly` is set if the app has no other provider.
 */
export function followProvider(rewrite: Rewrite, provider: JSXElement, isOnly: boolean): void {
  const { source, app } = rewrite
  const { named } = fieldsOf(source, provider)
  const locale = named.get('locale')
  if (named.has('timeZone')) {
    rewrite.review(
      provider,
      'Converted dates do not read this timeZone.',
      "Give it as the store's timeZone option.",
    )
  }
  if (/\b(useUpdatePreference|updatePreference)\b|\$locale/.test(source.code)) return
  if (
    !isOnly ||
    !locale ||
    !provider.closingElement ||
    app.settings.isVersion2 ||
    /\buse[A-Z]\w*\(/.test(source.textOf(locale))
  ) {
    const fix = "Call the store's updatePreference wherever the app's language changes."
    return rewrite.review(
      provider,
      "Converted text does not follow this provider's locale and messages.",
      fix,
    )
  }
  addFollower(rewrite, provider, source.textOf(source.wrapped(locale)))
  rewrite.review(
    provider,
    'The store now follows the locale of this provider.',
    'Check that a LangProvider stands above it, and that each locale is the name of its catalog, region included.',
  )
}
