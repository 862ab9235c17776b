import { i18next } from './i18next.js'
import { intlTs } from './intl-ts.js'
import { lingui } from './lingui.js'
import { paraglide } from './paraglide.js'
import { typesafeI18n } from './typesafe-i18n.js'
import { useIntl } from './use-intl.js'

/**
 * A library is described by the code that uses it:
 * - `setup(catalogs, folder)` defines `open(language)`, from flat ICU messages by language
 * - `call(key, args)` calls one message on the `lang` that `open` gave
 * - `server(catalogs, folder, calledKeys)` defines `open({ preferences, timeZone })`, if it has time zones.
 *   `serverCall` replaces `call` there, and `followsChain` says that a gap gets the visitor's second language
 * - `nests` says that it has groups of messages, and `bundling` holds its options for esbuild
 * - `imports.core` and `imports.react` are what an app imports of it
 * - `catalog(messages, language)` is what a browser loads on demand
 */
export const peers = [paraglide, intlTs, typesafeI18n, lingui, useIntl, i18next]
