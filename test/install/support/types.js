import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from './workspace.js'

export const COMPILERS = {
  5.4: join(root, 'test/install/node_modules/typescript54/bin/tsc'),
  5.9: join(root, 'test/install/node_modules/typescript5/bin/tsc'),
  6: join(root, 'node_modules/typescript/bin/tsc'),
  7: join(root, 'test/install/node_modules/typescript7/bin/tsc'),
}

// The first loads every declaration file, so it alone spends the time to check them.
const SETUPS = [
  { type: 'module', module: 'node16', moduleResolution: 'node16' },
  { type: 'commonjs', module: 'node16', moduleResolution: 'node16', skipLibCheck: true },
  { type: 'module', module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true },
]

// `node` is deprecated in TypeScript 6, and gone from 7.
const NODE = { type: 'commonjs', moduleResolution: 'node', skipLibCheck: true, esModuleInterop: true }
const WITHOUT_EXPORTS = [
  { ...NODE, version: '5.4', module: 'commonjs' },
  { ...NODE, version: '5.9', module: 'esnext' },
  { ...NODE, version: '6', module: 'esnext', ignoreDeprecations: '6.0' },
]

const CASES = [
  ...['5.9', '6', '7'].flatMap((version) => SETUPS.map((setup) => ({ version, ...setup }))),
  ...WITHOUT_EXPORTS,
]

export function testTypes(project, versions) {
  test.each(CASES.filter(({ version }) => versions.includes(version)))(
    'TypeScript $version, $moduleResolution, $type: types resolve, and emitted declarations name public entries',
    async ({ version, type, ...options }) => {
      const folder = `types-${version}-${type}-${options.moduleResolution}`
      const path = (...names) => join(project.folder, folder, ...names)
      cpSync(join(project.folder, 'types'), path(), { recursive: true })
      // Vite's own declarations, which the plugin's load, do not pass the check of libraries.
      const entries = project.entries.filter((entry) => options.skipLibCheck || !entry.endsWith('/vite'))
      const imports = entries.map((entry, at) => `export * as entry${at} from '${entry}'\n`)
      project.write(`${folder}/entries.ts`, imports.join(''))
      project.write(`${folder}/package.json`, { type })
      project.write(`${folder}/tsconfig.json`, {
        compilerOptions: {
          ...options,
          target: 'es2022',
          types: [],
          strict: true,
          skipDefaultLibCheck: true,
          declaration: true,
          emitDeclarationOnly: true,
          rootDir: '..',
          outDir: 'out',
        },
      })

      expect((await project.run('node', COMPILERS[version], '--version')).stdout).toContain(` ${version}.`)
      await project.run('node', COMPILERS[version], '--project', folder)
      const emitted = readdirSync(path('out', folder)).map((file) =>
        readFileSync(path('out', folder, file), 'utf8'),
      )
      const named = emitted.join().match(/(?<=["'])[^"'\n]*intl-state[^"'\n]*/g)
      expect(new Set(named)).toEqual(new Set(entries))
      expect(emitted.join()).not.toMatch(/: any;$/m)
    },
  )
}
