import { valuesCode } from '../catalogs/catalog-code.js'

const formatCode = (catalogs) => `import { IntlMessageFormat } from 'intl-messageformat'
const catalogs = JSON.parse(${JSON.stringify(JSON.stringify(catalogs))})
const format = (language, key, values, timeZone) =>
  new IntlMessageFormat(catalogs[language][key], language, { date: { medium: { timeZone } } }).format(values)`

/** intl-messageformat, which is never timed. Its text is what every library must give. */
export const reference = {
  id: 'reference',
  setup: (catalogs) => `${formatCode(catalogs)}
const open = (language) => (key, values) => format(language, key, values)`,
  server: (catalogs) => `${formatCode(catalogs)}
const open = ({ preferences, timeZone }) => (key, values) =>
  format([...preferences, 'en'].find((language) => key in catalogs[language]), key, values, timeZone)`,
  call: (key, args) => `lang('${key}', ${valuesCode(args)})`,
}
