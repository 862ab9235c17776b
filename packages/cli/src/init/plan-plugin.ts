import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Node, ObjectExpression } from 'oxc-parser'
import { packageName } from '../build/package-name.js'
import { followValue, propertyOf } from './follow-value.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import type { Setup } from './setup.js'
import { SourceFile } from './source-file.js'

// In the order in which Vite looks for them.
const EXTENSIONS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']

/** The one object that a configuration gives, whether as it is, through `defineConfig`, or from a function. */
function configObject(file: SourceFile, start: Node | null | undefined): ObjectExpression | undefined {
  const node = followValue(file, start)
  if (node?.type === 'ObjectExpression') return node
  if (node?.type === 'CallExpression' && file.textOf(node.callee) === 'defineConfig')
    return configObject(file, node.arguments[0])
  if (node?.type !== 'ArrowFunctionExpression' && node?.type !== 'FunctionExpression') return undefined
  if (node.body?.type !== 'BlockStatement') return configObject(file, node.body)
  // A `return` in a branch would give another configuration.
  const own = node.body.body.filter((statement) => statement.type !== 'VariableDeclaration')
  const [first] = own.filter((statement) => /\breturn\b/.test(file.textOf(statement)))
  return first?.type === 'ReturnStatement' ? configObject(file, first.argument) : undefined
}

function addPlugin(file: SourceFile, from: string): boolean {
  const config = configObject(file, file.all('ExportDefaultDeclaration')[0]?.declaration)
  if (!config || file.uses('intlState')) return false
  const written = propertyOf(file, config, 'plugins')
  const plugins = followValue(file, written)
  if (plugins?.type === 'ArrayExpression') file.append(plugins, plugins.elements, 'intlState()')
  // What is spread may have plugins, which a new list would replace.
  else if (written || config.properties.some(({ type }) => type === 'SpreadElement')) return false
  else file.append(config, config.properties, 'plugins: [intlState()]')
  file.addImport('intlState', from)
  return true
}

function configFile(root: string, tool: string): string | undefined {
  return EXTENSIONS.map((extension) => join(root, `${tool}.config.${extension}`)).find(existsSync)
}

async function planConfig(setup: Setup, plan: Plan, path: string, from: string): Promise<void> {
  if (scriptsWith({ ...setup, scripts: [path] }, /['"]@?intl-state\/vite['"]|\.\/vite\.config/).length) return
  const file = await SourceFile.read(path)
  if (file && addPlugin(file, from)) plan.edit(path, file.result, 'the plugin')
  else {
    const lines = [`import intlState from '${from}'`, 'plugins: [intlState()]']
    plan.leave(`In ${plan.shown(path)}, add the plugin to the others:`, ...lines)
  }
}

/** Adds the plugin to Vite's configuration, and to Vitest's if that stands alone. */
export async function planPlugin(setup: Setup, plan: Plan): Promise<void> {
  const from = packageName('vite', setup.root)
  const vite = configFile(setup.root, 'vite')
  const vitest = configFile(setup.root, 'vitest')
  for (const path of [vite, vitest]) if (path) await planConfig(setup, plan, path, from)
  if (vite) return
  const code = `import intlState from '${from}'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [intlState()] })
`
  plan.create(join(setup.root, `vite.config.m${setup.isTypeScript ? 'ts' : 'js'}`), code, 'the plugin')
}
