import { valuesCode } from '../catalogs/catalog-code.js'

/** intl-messageformat, which is never timed. Its text is what every library must give. */
export const reference = {
  id: 'reference',
  setup: (catalogs) => `import { IntlMessageFormat } from 'intl-messageformat'
const catalogs = JSON.parse(${JSON.stringify(JSON.stringify(catalogs))})
const open = (language) => (key, values) => new IntlMessageFormat(catalogs[language][key], language).format(values)`,
  call: (key, args) => `lang('${key}', ${valuesCode(args)})`,
}
