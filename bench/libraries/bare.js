import { catalogCode, languagesCode } from '../catalogs/catalog-code.js'
import { functionCall, functionCode } from '../catalogs/function-code.js'

const functionsCode = (messages) => catalogCode(messages, (message) => functionCode(message))

/** The limit: an object of functions with the catalog's size and shape, and no library. */
export const bare = {
  id: 'bare',
  name: 'No library',
  nests: true,
  // V8 keeps a large literal as a hash table until it serves as a prototype. Left so, it would be no limit.
  setup: (catalogs) => `const catalogs = ${languagesCode(catalogs, functionsCode)}
for (const catalog of Object.values(catalogs)) for (const key in Object.create(catalog)) break
const open = (language) => catalogs[language]`,
  call: functionCall,
}
