// Fills dist/ with the package that a git URL installs: the built packages, and an entry for each of theirs.
//
// They are copied because `bundleDependencies` would take esbuild along, and npm cannot install that: its
// binary is a hard link, which is dropped on unpacking. So the root lists their dependencies as its own.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')

function codeOf(specifier, hasDefault) {
  const js = `export * from '${specifier}'\n`
  if (!hasDefault) return { js, cjs: `module.exports = require('${specifier}')\n` }
  // Spelled out, because tools find a CommonJS default export by reading the code.
  const cjs = `const entry = require('${specifier}')
Object.defineProperty(exports, '__esModule', { value: true })
Object.assign(exports, entry)
exports.default = entry.default
`
  return { js: `${js}export { default } from '${specifier}'\n`, cjs }
}

function writeEntry(path, specifier, hasDefault) {
  const { js, cjs } = codeOf(specifier, hasDefault)
  // Declarations that an app emits can name a type only through an entry that its program has loaded.
  const types = path === 'index' ? js : `${js}import 'intl-state'\nimport 'intl-state/loader'\n`
  const files = { js, cjs, 'd.ts': types, 'd.cts': types }
  mkdirSync(dirname(join(dist, path)), { recursive: true })
  for (const [extension, code] of Object.entries(files))
    writeFileSync(join(dist, `${path}.${extension}`), code)
}

rmSync(dist, { recursive: true, force: true })
for (const folder of readdirSync(join(root, 'packages')).filter((name) => !name.startsWith('.'))) {
  const from = join(root, 'packages', folder)
  const { name, files, exports } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'))
  for (const file of ['package.json', ...files]) {
    cpSync(join(from, file), join(dist, 'node_modules', name, file), { recursive: true })
  }
  for (const subpath of Object.keys(exports).filter((key) => !/^\.\/(internal\/|package\.json)/.test(key))) {
    const specifier = name + subpath.slice(1)
    const hasDefault = / as default\b/.test(readFileSync(join(from, exports[subpath].import), 'utf8'))
    writeEntry(specifier.replace(/^@intl-state\/(core\/?)?/, '') || 'index', specifier, hasDefault)
  }
}
