import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { appCatalog } from './catalogs/app-catalog.js'
import { peers } from './libraries/peers.js'
import { judge } from './report/judge.js'
import { table } from './report/table.js'
import { writePage } from './report/write-page.js'
import { coldStart } from './rows/cold-start.js'
import { firstLoad } from './rows/first-load.js'
import { size, wholeCatalog } from './rows/size.js'
import { switchLanguage } from './rows/switch.js'
import { memory, traffic } from './rows/traffic.js'
import { types } from './rows/types.js'
import { warmCall } from './rows/warm-call.js'

const ROWS = {
  traffic,
  'cold-start': coldStart,
  'first-load': firstLoad,
  'whole-catalog': wholeCatalog,
  memory,
  call: warmCall,
  switch: switchLanguage,
  types,
  size,
}
const OTHERS = ['bare', ...peers.map(({ id }) => id)]
const USAGE = `Usage: npm run bench -- [row…] [options]

Rows: ${Object.keys(ROWS).join(', ')}

  --only <a,b>        Beside intl-state, only: ${OTHERS.join(', ')}
  --rounds <n>        Processes for each figure (3)
  --catalog <folder>  Flat ICU JSON, en.json and one more language, in place of a generated catalog
  --write             Put a whole run in docs/performance.md and docs/performance.svg`

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      rounds: { type: 'string', default: '3' },
      catalog: { type: 'string' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  const only = values.only?.split(',') ?? OTHERS
  const unknown =
    positionals.find((row) => !Object.hasOwn(ROWS, row)) ??
    only.find((id) => id !== 'intl-state' && !OTHERS.includes(id))
  if (unknown !== undefined) throw new Error(`There is no row or library "${unknown}".`)
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds needs a whole number above 0.')
  if (values.write && (positionals.length || values.only))
    throw new Error('--write needs every row and library.')
  return {
    ...values,
    rows: positionals.length ? positionals : Object.keys(ROWS),
    rounds: Number(values.rounds),
    select: (libraries) => libraries.filter(({ id }) => !OTHERS.includes(id) || only.includes(id)),
    // npm runs a script from the root, wherever it was typed.
    app: appCatalog(values.catalog && resolve(process.env.INIT_CWD ?? '', values.catalog)),
  }
}

async function run(options) {
  const lines = []
  for (const row of options.rows) {
    const start = performance.now()
    process.stderr.write(`${row}… `)
    try {
      lines.push(...(await ROWS[row](options)).map(judge))
      console.error(`${Math.round((performance.now() - start) / 1000)} s`)
    } catch (error) {
      // The other rows are still worth their minutes.
      console.error(`failed: ${error.stack}`)
      process.exitCode = 1
    }
  }
  console.log(`\n${await table(lines)}\nCatalog: ${options.app.description}.`)
  for (const { work, note } of lines) if (note) console.log(`${work}. ${note}`)
  if (options.write && process.exitCode) console.error('The docs are unchanged, because a row failed.')
  else if (options.write) await writePage(lines, options)
}

let options
try {
  options = readOptions()
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`)
  process.exit(2)
}
if (options.help) console.log(USAGE)
else await run(options)
