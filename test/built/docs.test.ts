import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { blocksOf } from '../support/doc-blocks.js'
import { typeErrorsIn } from '../support/type-check.js'

// Each page's code is one scratch project. `value // → expected` is run as an assertion.

const root = join(import.meta.dirname, '../..')
const COMMAND = 'packages/cli/bin/intl-state.js'
const read = (path) => readFileSync(join(root, path), 'utf8')
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
]

// These go on from what `init` writes, so test/vite and test/next run them in a new app.
const RUN_IN_TEMPLATE = ['README.md', 'docs/getting-started.md', 'docs/vite.md', 'docs/next.md']

function run(folder, script, ...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [join(root, script), ...args], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(status, stdout + stderr).toBe(0)
}

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s/g, '-')
const squeeze = (code) => code.replace(/\s+/g, '')

test("the README's table has every page of the manual", () => {
  const [, table] = read('README.md').split('## Manual')
  expect(pages.filter((page) => page.startsWith('docs/') && !table.includes(`](${page})`))).toEqual([])
})

describe.each(pages)('%s', (page) => {
  const blocks = blocksOf(page)
  const own = blocks.filter(
    ({ language, isNamed, isQuote }) => !isQuote && (isNamed || /^[jt]sx?$/.test(language)),
  )

  test('its links and quotations are true', () => {
    // In code, `lang[id](values)` is no link.
    const prose = read(page).replace(/^```.*?^```|`[^`\n]*`/gms, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(join(root, target))) return true
      return (
        anchor &&
        ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor)
      )
    })
    const misquoted = blocks.filter(
      ({ isQuote, name, code }) => isQuote && !squeeze(read(name)).includes(squeeze(code)),
    )
    expect([...broken.map(([link]) => link), ...misquoted.map(({ name }) => name)]).toEqual([])
  })

  if (RUN_IN_TEMPLATE.includes(page) || !own.some(({ language }) => /^[jt]sx?$/.test(language))) return

  test('its code compiles, and gives the results that it shows', { timeout: 180_000 }, () => {
    const folder = mkdtempSync(join(tmpdir(), 'docs-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const write = (name, text) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), text)
    }
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
    write('package.json', '{ "type": "module" }')
    write('tsconfig.json', JSON.stringify({ extends: join(root, 'tsconfig.base.json') }))
    for (const { name, code } of own)
      write(name, code.replace(/^(.+) \/\/ → (.+)$/gm, 'globalThis.check($1, $2)'))

    const runnable = own.filter(({ code }) => code.includes('// → '))
    write(
      'run.ts',
      `import { deepStrictEqual } from 'node:assert'
      declare global { var check: (actual: unknown, expected: unknown) => void }
      globalThis.check = deepStrictEqual
      ${runnable.map(({ name }) => `await import('./${name.replace(/\.tsx?$/, '.js')}')`).join('\n')}`,
    )

    const dir = ['locale', 'src/locale'].find((path) => existsSync(join(folder, path)))
    if (dir) run(folder, COMMAND, 'build', dir, '--out', 'lang')
    if (dir && own.some(({ code }) => code.includes('virtual:intl-state'))) run(folder, COMMAND, 'types', dir)
    expect(typeErrorsIn(folder)).toBe('')
    if (runnable.length) run(folder, 'node_modules/tsx/dist/cli.mjs', 'run.ts')
  })
})
