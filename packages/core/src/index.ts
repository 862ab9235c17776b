export type { Formats } from './root/bindable.js'
export { findMessage } from './root/find-message.js'
export { Intl, Intl as default, type IntlOptions, type Preferences } from './root/intl.js'
export { IntlError, type ErrorHandler, type IntlErrorCode } from './root/intl-error.js'
export { LanguageMap, type LanguageMapDefinition } from './root/language-map.js'
export type { MessageKey } from './root/message-key.js'
export type {
  BareRef,
  MessageRef,
  RefWithArgs,
  RefWithOptionalValues,
  RefWithValues,
} from './root/message-ref.js'
export { createMessages } from './root/messages.js'
export type { Message, Messages, PartialMessages, Translated } from './root/messages.js'
export type { LocalizedString, Register, Text as MessageText } from './root/register.js'
export type { Tag } from './root/tag.js'
export { translate } from './root/translate.js'
export type { LangError, LangSnapshot, LangState } from './store/lang-state.js'
export type { LangStatus } from './store/lang-status.js'
