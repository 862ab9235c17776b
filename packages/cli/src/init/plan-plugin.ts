import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser'
import { appendItem } from '../app-code/edit/append-item.js'
import { isFunction, propertyOf } from '../app-code/edit/expressions.js'
import type { Script } from '../app-code/edit/script.js'
import { packageName } from '../build/package-name.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import type { Setup } from './setup.js'

// In the order in which Vite looks for them.
const EXTENSIONS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']

/** The one object that a configuration gives, whether as it is, through `defineConfig`, or from a function. */
function configObject(source: Script, start: Node | undefined): ObjectExpression | undefined {
  const node = start && source.valueOf(start)
  if (node?.type === 'ObjectExpression') return node
  if (node?.type === 'CallExpression' && source.textOf(node.callee) === 'defineConfig')
    return configObject(source, node.arguments[0])
  // A second `return` would give another configuration.
  const [result, rival] = node && isFunction(node) ? source.resultsOf(node) : []
  return result && !rival ? configObject(source, result) : undefined
}

/** The list of plugins, or the configuration itself if it has no such list yet. */
function placeForPlugin(source: Script): ArrayExpression | ObjectExpression | undefined {
  const config = configObject(source, source.all('ExportDefaultDeclaration')[0]?.declaration)
  const written = config && propertyOf(config, 'plugins')
  // What is spread may have plugins, which a new list would replace.
  if (!written) return config?.properties.some(({ type }) => type === 'SpreadElement') ? undefined : config
  const plugins = source.valueOf(written)
  return plugins.type === 'ArrayExpression' ? plugins : undefined
}

function configFile(root: string, tool: string): string | undefined {
  return EXTENSIONS.map((extension) => join(root, `${tool}.config.${extension}`)).find(existsSync)
}

async function planConfig(setup: Setup, plan: Plan, path: string, from: string): Promise<void> {
  if (scriptsWith({ ...setup, scripts: [path] }, /['"]@?intl-state\/vite['"]|\.\/vite\.config/).length) return
  const source = await plan.read(path)
  const place = source && placeForPlugin(source)
  if (place) {
    plan.editScript(source, 'the plugin', (editor, imports) => {
      const plugin = `${imports.use(from, 'default', { as: 'intlState' })}()`
      appendItem(editor, place, place.type === 'ArrayExpression' ? plugin : `plugins: [${plugin}]`)
    })
  } else {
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
