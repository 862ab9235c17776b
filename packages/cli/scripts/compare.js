// Renders each key of a folder's default language, in each language, with intl-state and with the library that
// the folder was written for. docs/command.md has the options.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { importCatalogs } from '@intl-state/cli'
import { i18nextCalls, icuCalls } from './app-calls.js'
import { builtApp } from './built-app.js'
import { explainer } from './explainer.js'
import { i18nextOracle, icuOracle } from './oracles.js'
import { readResources } from './source-catalogs.js'

const LEAST_PERCENT = 99.5

/** `<br>`, `<br/>` and `<br></br>` are one element. */
function plainTags(text) {
  return text.replace(/<(\/?[\w.-]+)\s*\/?>/g, '<$1>').replace(/<([\w.-]+)><\/\1>/g, '<$1>')
}

function withPercent({ messages, different }) {
  return { messages, different, percent: Math.floor((1 - different / messages) * 1e4) / 100 }
}

async function compare(folder, flags, scratch) {
  const resources = readResources(folder, flags)
  const dir = flags.i18next ? join(scratch, 'imported') : folder
  const options = {
    defaultLanguage: flags.default,
    contexts: flags.context,
    keepBlanks: flags['keep-blanks'],
  }
  const namespace = flags.namespace === 'translation' ? undefined : flags.namespace
  const imported = flags.i18next && (await importCatalogs({ ...options, dir: folder, out: dir, namespace }))
  const app = await builtApp(dir, scratch, flags)
  const oracle = await (flags.i18next ? i18nextOracle : icuOracle)(resources, flags)
  const callsOf = flags.i18next && !flags.icu ? i18nextCalls : icuCalls
  const calls = Object.keys(resources[flags.default]).flatMap((namespace) =>
    callsOf(resources, namespace, flags),
  )
  const explain = explainer((imported || app).problems, flags)

  const all = { messages: 0, different: 0 }
  const translated = { messages: 0, different: 0 }
  let unnamed = 0
  for (const code of Object.keys(resources)) {
    for (const call of calls) {
      const results = call.valueSets.map((values) => ({
        values,
        ...oracle(code, call, values),
        actual: app.render(code, call, values),
      }))
      const wrong = results.filter(
        ({ text, actual }) => actual === undefined || plainTags(actual) !== plainTags(text),
      )
      // Counted apart too, since untranslated messages are many and easily equal.
      for (const counts of results.some(({ language }) => language === code) ? [all, translated] : [all]) {
        counts.messages++
        if (wrong.length) counts.different++
      }
      const explained = wrong.map((result) => ({ ...result, named: explain(code, call, result, oracle) }))
      const shown = explained.find(({ named }) => !named) ?? (flags.verbose && explained[0])
      if (!shown) continue
      const { values, text: expected, actual = null, named } = shown
      if (!named) unnamed++
      console.error(
        JSON.stringify({
          code,
          namespace: call.namespace,
          key: call.key,
          count: values.count,
          expected,
          actual,
          named,
        }),
      )
    }
  }
  return {
    languages: Object.keys(resources).length,
    all: withPercent(all),
    translated: withPercent(translated),
    unnamed,
  }
}

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    i18next: { type: 'boolean' },
    icu: { type: 'boolean' },
    v3: { type: 'boolean' },
    verbose: { type: 'boolean' },
    'keep-blanks': { type: 'boolean' },
    resources: { type: 'string' },
    namespace: { type: 'string', default: 'translation' },
    default: { type: 'string', default: 'en' },
    context: { type: 'string', multiple: true, default: ['male', 'female'] },
  },
})
if (positionals.length !== 1) {
  console.error(
    'Usage: npm run compare-catalogs -- <folder> [--i18next [--icu | --v3]] [--default en] [--verbose]',
  )
  process.exit(2)
}
const scratch = mkdtempSync(join(tmpdir(), 'intl-state-compare-'))
try {
  const counts = await compare(positionals[0], flags, scratch)
  console.log(JSON.stringify(counts))
  if (counts.unnamed || !(Math.min(counts.all.percent, counts.translated.percent) >= LEAST_PERCENT))
    process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true })
}
