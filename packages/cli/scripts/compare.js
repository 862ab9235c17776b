// Renders every message of a catalog folder with intl-state and with the library that it was written for.
// Usage: node packages/cli/scripts/compare.js <folder> [--i18next] [--default en] [--context name]…
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { importCatalogs } from '@intl-state/cli'
import { IntlMessageFormat } from 'intl-messageformat'
import { builtMessages } from './built-messages.js'
import { i18nextOracle, lostKeys } from './i18next-oracle.js'
import { sampleValues } from './sample-values.js'

function attempt(render) {
  try {
    return render()
  } catch {
    return undefined
  }
}

function isValid(text, locale) {
  return !!attempt(() => new IntlMessageFormat(text, locale))
}

function icuOracle({ text, locale }, values) {
  return [attempt(() => new IntlMessageFormat(text, locale).format(values))]
}

function tally(counts, name) {
  counts[name] = (counts[name] ?? 0) + 1
}

async function compare(folder, flags, scratch) {
  let [dir, oracle] = [folder, icuOracle]
  const listed = {}
  let imported
  if (flags.i18next) {
    dir = join(scratch, 'imported')
    const options = { dir: folder, out: dir, defaultLanguage: flags.default, contexts: flags.context }
    imported = await importCatalogs(options)
    for (const { code } of imported.problems) tally(listed, code)
    oracle = await i18nextOracle(folder, flags.default, imported.ignored)
  }
  const { messages, invalid, builtAlone } = await builtMessages(dir, scratch, flags.default, isValid)
  const renderings = { equal: 0, unexplained: 0 }
  for (const message of messages) {
    for (const values of sampleValues(message.text, message.locale)) {
      const actual = attempt(() => message.render(values))
      const [expected, reason] = oracle(message, values, `${actual}`)
      const verdict = actual === expected ? 'equal' : (actual !== undefined && reason) || 'unexplained'
      tally(renderings, verdict)
      if (verdict === 'unexplained') console.error({ ...message, count: values.count, expected, actual })
    }
  }
  const languages = new Set(messages.map(({ locale }) => locale)).size
  const lost = imported ? lostKeys(folder, imported, messages) : []
  for (const key of lost) console.error(`Neither converted nor listed: ${key}`)
  return { languages, messages: messages.length, builtAlone, invalid, lost: lost.length, listed, renderings }
}

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    i18next: { type: 'boolean' },
    default: { type: 'string', default: 'en' },
    context: { type: 'string', multiple: true },
  },
})
if (positionals.length !== 1) {
  console.error('Usage: npm run compare-catalogs -- <folder> [--i18next] [--default en] [--context name]…')
  process.exit(2)
}
const scratch = mkdtempSync(join(tmpdir(), 'intl-state-compare-'))
try {
  const counts = await compare(positionals[0], flags, scratch)
  console.log(JSON.stringify(counts, null, 2))
  if (counts.renderings.unexplained || counts.lost || !counts.messages) process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true })
}
