import type { ErrorDetails, IntlErrorCode } from './intl-error.js'

/** What happened, where, and what to do. An error with a cause goes on with that cause's text. */
export function explain(
  code: IntlErrorCode,
  { key, language }: ErrorDetails,
  subject?: string,
): string | undefined {
  const texts: { [Code in IntlErrorCode]?: string } = {
    FIXED_LANGUAGE: subject
      ? 'Under Redux only an action changes the language. Call useUpdatePreference(), or dispatch updatePreference().'
      : 'This <LangProvider> has a fixed language. Pass it another `lang`, or use the MobX or Redux one.',
    INVALID_CATALOG: subject
      ? `"${subject}" and "${language}" are both the default.`
      : `There is no catalog for "${language}" with its name in "$"`,
    INVALID_MANIFEST: `Cannot read this manifest (format ${subject}). Upgrade intl-state, or build again.`,
    INVALID_VALUE: language
      ? `"${key}" in "${language}" was given a value that it cannot write`
      : `The ${key} "${subject}" is not valid, and is ignored.`,
    LOAD_FAILED: `Could not load ${key ? `"${key}" of ` : ''}"${language}"${subject ? ` from ${subject}` : ''}`,
    MESSAGE_FAILED: `"${key}" failed in "${language}"`,
    MISSED_KEY: `The build did not foresee "${key}", so the whole language is fetched. Name it in \`keep\`.`,
    MISSING_ARGUMENT: `"${key}" in "${language}" was called without an argument`,
    MISSING_TRANSLATION: `"${key}" is missing in "${language}".`,
    NO_PROVIDER: `${subject}() needs a <LangProvider> above it.`,
    NO_STATE: `The store has no "${subject}". Mount the reducer there, or set \`reducerPath\` or \`selectState\`.`,
    NOT_LOADED: subject
      ? `"${subject}" was called before its language was loaded. Await languages.load(code) first, and then read languages.languageMap.`
      : `${key ? `The namespace "${key}"` : 'The language'} is not loaded yet. Await the store's load() first.`,
    NOT_SERIALIZABLE: `"${key}" has a closure. Use intl-state build.`,
    OUTDATED_CATALOG: `${subject} gave a catalog from another build than this page's. Offer to reload the page.`,
    RESERVED_KEY: `Rename the key "${key}" in "${language}": it is reserved.`,
    UNKNOWN_KEY: `There is no message "${key}".`,
  }
  return texts[code]
}
