import type { Messages } from './messages.js'

/**
 * Declare your app's types once, and every hook knows them. Each member is optional.
 *
 * @example
 * declare module '@intl-state/core' {
 *   interface Register {
 *     messages: typeof en
 *     languages: 'en' | 'fr'
 *     localizedStrings: true // messages return LocalizedString
 *   }
 * }
 */
export interface Register {}

/** Named so that the error on `lang.title()` says what to do. */
export type DeclareYourMessagesInRegister = { $: string }

export type RegisteredMessages = Register extends { messages: infer T extends Messages }
  ? T
  : DeclareYourMessagesInRegister
export type RegisteredCode = Register extends { languages: infer Code extends string } ? Code : string

/**
 * Text that came from a message. Turn it on with `localizedStrings` in `Register`.
 *
 * @example
 * function toast(text: LocalizedString) {}
 * toast(lang.saved()) // and toast('Saved') does not compile
 */
export type LocalizedString = string & { readonly __brand: 'LocalizedString' }

/** What a message returns. */
export type Text = Register extends { localizedStrings: true } ? LocalizedString : string
