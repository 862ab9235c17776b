import type { Node } from 'oxc-parser'
import { writtenName } from '../../app-code/edit/expressions.js'
import { followValue, type OpenImport, type Place } from '../../app-code/edit/follow-value.js'
import type { Script } from '../../app-code/edit/script.js'
import { isInstance } from './find-instances.js'

const GROUPS = /^(interpolation|react)$/

/** The options of one `init(…)`. */
export interface Init {
  call: Place
  /** By path, such as `interpolation.prefix`. */
  options: Map<string, Place>
  /** The expressions that hold options which cannot be read from the source. */
  unread: Place[]
}

function isInitCall(source: Script, callee: Node): boolean {
  if (callee.type !== 'MemberExpression') {
    const imported = source.importOf(callee)
    return imported?.from === 'i18next' && /^(init|createInstance)$/.test(imported.name ?? '')
  }
  if (!/^(init|createInstance)$/.test(writtenName(callee) ?? '')) return false
  // An instance that another file made is known only by its name.
  return isInstance(source, callee.object) || /^i18n/i.test(source.textOf(callee.object))
}

async function addOptions(init: Init, written: Place, prefix: string, open: OpenImport): Promise<void> {
  const { source, node } = await followValue(written, open)
  if (node.type !== 'ObjectExpression') return void init.unread.push(written)
  for (const property of node.properties) {
    const name = writtenName(property)
    if (property.type === 'SpreadElement')
      await addOptions(init, { source, node: property.argument }, prefix, open)
    else if (name === undefined) init.unread.push({ source, node: property })
    else if (!prefix && GROUPS.test(name))
      await addOptions(init, { source, node: property.value }, `${name}.`, open)
    else init.options.set(prefix + name, await followValue({ source, node: property.value }, open))
  }
}

/** Reads each call that gives i18next its options, through constants, spreads and imports. */
export async function readInits(sources: Script[], open: OpenImport): Promise<Init[]> {
  const inits: Init[] = []
  for (const source of sources) {
    for (const node of source.all('CallExpression')) {
      const [options] = node.arguments
      if (!options || !isInitCall(source, node.callee)) continue
      const init: Init = { call: { source, node }, options: new Map(), unread: [] }
      await addOptions(init, { source, node: options }, '', open)
      inits.push(init)
    }
  }
  return inits
}
