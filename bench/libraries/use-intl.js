import { fileURLToPath } from 'node:url'
import compile from '@eloqnt/icu-minify/compile'
import { catalogCode, languagesCode, valuesCode, withGapsFilled } from '../catalogs/catalog-code.js'

const catalog = (messages) => catalogCode(messages, (message) => JSON.stringify(compile(message)))
const formatOnly = fileURLToPath(import.meta.resolve('use-intl/format-message/format-only'))
const sharedCode = (
  catalogs,
) => `import { createTranslator, _createCache, _createIntlFormatters } from 'use-intl/core'
const catalogs = ${languagesCode(catalogs, catalog)}
const _cache = _createCache()
const _formatters = _createIntlFormatters(_cache)`

/** Precompiled messages with the format-only runtime, and formatters shared between requests. */
export const useIntl = {
  id: 'use-intl',
  name: 'use-intl',
  package: 'use-intl',
  nests: true,
  bundling: { alias: { 'use-intl/format-message': formatOnly } },
  imports: {
    core: `export { createTranslator } from 'use-intl/core'`,
    react: `export { IntlProvider, useTranslations, useLocale } from 'use-intl'`,
  },
  catalog,
  setup: (catalogs) => `${sharedCode(catalogs)}
const open = (locale) => createTranslator({ locale, messages: catalogs[locale], _cache, _formatters })`,
  server: (catalogs) => `${sharedCode(withGapsFilled(catalogs))}
const open = ({ preferences: [locale], timeZone }) =>
  createTranslator({ locale, timeZone, messages: catalogs[locale], _cache, _formatters })`,
  call: (key, args) => `lang('${key}', ${valuesCode(args)})`,
}
