import { Left } from '../left.js'

const PASSED_ON = 'Pass lang instead, typed as Intl, and call its messages there.'
const IN_PREPARE = "Do that work in the store's prepare option, or in an effect that depends on lang."
const FOR_CLASSES = "Wrap the component in withLang, and call this.props.lang's messages."
const LOADING = "The loader fetches catalogs: use useScope, or the store's load."

const CURES = new Map<string, [message: string, fix: string]>([
  ['t', ['t is passed on.', PASSED_ON]],
  ['a t parameter', ['This t is a parameter.', PASSED_ON]],
  ['TFunction', ['This is the type of t.', PASSED_ON]],
  ['i18n', ['The i18next instance is passed on.', 'Pass lang, or the function from useUpdatePreference.']],
  [
    'useTranslation()',
    [
      'The result of useTranslation() is not taken apart into constants.',
      'Write const { t } = useTranslation(), and run migrate again.',
    ],
  ],
  ['ready', ['There is no ready flag.', 'Give LangProvider a fallback, or read useLangStatus().']],
  ['withTranslation', ['Its component is not in this file, or may get a t from elsewhere.', FOR_CLASSES]],
  [
    'a wrapper in use',
    [
      'Something may still read t or i18n from these props, or the props are passed on whole.',
      'Mend that, and run migrate again.',
    ],
  ],
  [
    'WithTranslation',
    ['This is the type of the props that hold t.', 'Write LangProps once withTranslation is gone.'],
  ],
  ['Translation', ['<Translation> has no counterpart.', 'Use useLang(), or withLang for a class.']],
  ['I18nextProvider', ['This provides i18next.', 'Put LangProvider beside it, and remove it last.']],
  ['i18n.on', ['There are no events.', IN_PREPARE]],
  ['i18n.off', ['There are no events.', IN_PREPARE]],
  ['i18n.getFixedT', ['This fixes a language or a namespace.', 'Use new Intl(languageMap, [code]).']],
  [
    'i18n.language',
    ['The language is set, or kept in a variable.', 'Read lang.$locale, and switch with updatePreference.'],
  ],
  ['i18n.languages', ['This lists the fallback chain.', 'Read lang.$preferences.']],
  ['i18n.options', ["This reads i18next's options.", 'Use lang.$languageMap.default, or useLanguages().']],
  ['i18n.loadNamespaces', ['This loads catalogs.', LOADING]],
  ['i18n.loadLanguages', ['This loads catalogs.', LOADING]],
  ['i18n.addResourceBundle', ['This loads catalogs.', LOADING]],
  [
    'i18n.changeLanguage',
    ['This switches only the text that is not converted.', 'Mend it first: use updatePreference.'],
  ],
  [
    'import *',
    [
      'Only a named import of i18next can be followed.',
      'Import each name where it is used, and run migrate again.',
    ],
  ],
  [
    'the set-up',
    [
      'This sets i18next up.',
      "Remove it once nothing else is listed. Move what it does on a switch to the store's prepare option.",
    ],
  ],
  [
    't in the set-up',
    ['This file sets i18next or the store up.', 'Move this call to another file, and run migrate again.'],
  ],
  [
    'a mock',
    ['Converted code does not see this mock.', 'Render under a LangProvider, and expect the real text.'],
  ],
])

/** What to say of a use that has no mechanical counterpart. */
export function cureFor(name: string, code?: Left['code']): Left {
  const [message, fix] = CURES.get(name) ?? [`${name} has no counterpart here.`, 'Rewrite this use by hand.']
  return new Left(message, fix, { code })
}
