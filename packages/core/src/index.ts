export type { Formats } from './root/catalog/bindable.js'
export { findMessage } from './root/key/find-message.js'
export { Intl, Intl as default, type IntlOptions, type Preferences } from './root/lang/intl.js'
export { IntlError, type ErrorHandler, type IntlErrorCode } from './root/error/intl-error.js'
export { LanguageMap, type LanguageMapDefinition } from './root/catalog/language-map.js'
export type { MessageKey } from './root/key/message-key.js'
export type {
  BareRef,
  MessageRef,
  RefWithArgs,
  RefWithOptionalValues,
  RefWithValues,
} from './root/key/message-ref.js'
export { createMessages } from './root/catalog/messages.js'
export type { Message, Messages, PartialMessages, Translated } from './root/catalog/messages.js'
export type { LocalizedString, Register, Text as MessageText } from './root/catalog/register.js'
export type { Tag } from './root/catalog/tag.js'
export { translate } from './root/key/translate.js'
export type { LangError, LangSnapshot, LangState } from './store/lang-state.js'
export type { LangStatus } from './store/lang-status.js'
