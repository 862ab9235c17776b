import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { callsOf, spaced, takesArguments } from '../catalogs/calls-of.js'
import { catalogCode } from '../catalogs/catalog-code.js'
import { functionCall, functionCode } from '../catalogs/function-code.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { compiledIcu } from '../libraries/intl-state.js'
import { useIntl } from '../libraries/use-intl.js'
import { interleave } from '../measure/interleave.js'
import { workFolder } from '../measure/work-folder.js'

const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'))
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
}

const functions = (messages, strings) =>
  catalogCode(messages, (message) => functionCode(message, { strings, typed: true }))
const literals = (messages) => catalogCode(messages, (message) => JSON.stringify(message))
const intlStateCode = (catalog) => `import { Intl, LanguageMap, createMessages } from '@intl-state/core'
const lang = new Intl(new LanguageMap(createMessages(${catalog}), 'en'), ['en'])`

const BARE = { id: 'bare', call: functionCall, code: (messages) => `const lang = ${functions(messages)}` }
const FUNCTIONS = {
  id: 'intl-state',
  call: functionCall,
  code: (messages) => intlStateCode(functions(messages, true)),
}
const ICU = {
  ...compiledIcu,
  code: (messages) =>
    `import { icu } from '@intl-state/core/icu'\n${intlStateCode(`icu(${literals(messages)})`)}`,
}
const USE_INTL = {
  ...useIntl,
  code: (messages) => `import { createTranslator } from 'use-intl/core'
const lang = createTranslator({ locale: 'en', messages: ${literals(messages)} as const })`,
}

/** Writes a project with up to 1,000 calls. `withMistakes` adds a wrong key and a missing argument. */
function writeProject({ id, code, call }, kind, size, withMistakes) {
  // Nested, as use-intl documents it: on flat keys its check takes many times as long.
  const messages = generateCatalogs(size, { nested: true, plurals: kind === 'icu' }).en
  const all = callsOf(messages, '2')
  // Spacing over all the keys at once would fall in step with their kinds.
  const calls = [
    ...spaced(
      all.filter((call) => !takesArguments(call)),
      750,
    ),
    ...spaced(
      all.filter(({ args }) => args.name),
      kind === 'icu' ? 225 : 250,
    ),
    ...spaced(
      all.filter(({ args }) => args.count),
      25,
    ),
  ]
  const mistakes = withMistakes ? ['noSuchKey', calls.find(takesArguments).key] : []
  const source = `${code({ $: 'English', ...messages })}
export function render(name: string, show: (text: string) => void): void {
${calls.map(({ key, args }) => `show(${call(key, args)})`).join('\n')}
${mistakes.map((key) => `// @ts-expect-error\n${call(key, {})}`).join('\n')}
}`
  return workFolder(`types/${kind}-${size}-${id}`, { 'app.ts': source, 'tsconfig.json': { compilerOptions } })
}

function secondsToCheck(folder) {
  const command = [TSC, '-p', folder, '--extendedDiagnostics']
  const { stdout, stderr, status } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  if (status !== 0) throw new Error(`${folder} does not compile:\n${stdout}${stderr}`)
  return Number(/^Check time:\s+([\d.]+)s/m.exec(stdout)[1])
}

export async function types({ rounds, select }) {
  const lines = []
  for (const [kind, name, ours, other] of [
    ['functions', 'function messages', FUNCTIONS, BARE],
    ['icu', 'ICU literals', ICU, USE_INTL],
  ]) {
    const trials = select([ours, other]).map((project) => {
      // Shows that the types are in force. Not in the timed project: wording an error can take tsc minutes.
      secondsToCheck(writeProject(project, kind, 100, true))
      const folder = writeProject(project, kind, 5000)
      return [project.id, () => secondsToCheck(folder)]
    })
    const cells = await interleave(Object.fromEntries(trials), rounds)
    lines.push({ work: `Type check, 5,000 ${name}`, unit: 's', cells, against: other.id })
  }
  return lines
}
