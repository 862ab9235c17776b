import type { Node } from 'oxc-parser'
import { argumentsOf, type ArgumentKind } from '../../../check/message-arguments.js'
import { pathOf, type Target } from '../catalog.js'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { writtenName } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { asText, checkCount, readPath } from './check-value.js'
import type { Request, Value } from './request.js'
import type { Rewrite } from '../i18next-app.js'

export function tagsOf({ message }: Target): string[] {
  return argumentsOf(message)
    .filter(({ kinds }) => kinds.includes('tag'))
    .map(({ name }) => name)
}

/** What i18next called an argument or a tag. */
export function oldName(renames: Record<string, string> | undefined, name: string): string {
  return Object.entries(renames ?? {}).find(([, renamed]) => renamed === name)?.[0] ?? name
}

export function entry({ editor }: Rewrite, name: string, value: Node | Code): Code {
  const isShorthand = !Array.isArray(value) && value.type === 'Identifier' && value.name === name
  return isShorthand ? [value] : code`${editor.style.key(name)}: ${value}`
}

/** A value as the site wrote it, unless i18next would have made a text of it that a message does not. */
function entryOf(rewrite: Rewrite, name: string, { node, property }: Value, kinds: ArgumentKind[]): Code {
  const isCount = name === 'count' && kinds.some((kind) => kind === 'cardinal' || kind === 'ordinal')
  if (isCount) checkCount(rewrite, node)
  const text = !isCount && kinds.every((kind) => kind === 'text') ? asText(rewrite, node) : undefined
  return !text && property && writtenName(property) === name ? [property] : entry(rewrite, name, text ?? node)
}

/** The entries for a message that is known only at run time. */
export function dataValues(rewrite: Rewrite, { values }: Request): Code[] {
  return [...values].map(([name, value]) => {
    const kind = name === 'count' ? 'cardinal' : name === 'context' ? 'select' : 'text'
    return entryOf(rewrite, name, value, [kind])
  })
}

/** The entries of the object that a message is called with: each value that it takes, and no other. */
export function messageValues(rewrite: Rewrite, target: Target, request: Request): Code[] {
  const entries = new Map<string, Code[]>([...request.values.keys()].map((name) => [name, []]))
  const added: Code[] = []
  const form = target.rename?.form

  for (const { name, kinds, isOptional } of argumentsOf(target.message)) {
    if (kinds.includes('tag')) continue
    const old = oldName(target.rename?.arguments, name)
    const [owner = '', ...path] = old.split('.')
    const [given, whole] = [request.values.get(old), request.values.get(owner)]
    const isReadable = whole && path.length && rewrite.source.isPure(whole.node)

    if (name === 'context' && form?.context)
      added.push([`context: ${rewrite.editor.style.string(form.context)}`])
    else if (request.values.has(name))
      entries.get(name)!.push(entryOf(rewrite, name, request.values.get(name)!, kinds))
    else if (given) entries.get(old)!.push(entryOf(rewrite, name, given, kinds))
    else if (isReadable) entries.get(owner)!.push(entry(rewrite, name, readPath(rewrite, whole.node, path)))
    else if (!isOptional) {
      const fix = `Pass "${name}", or take it out of the message, and run migrate again.`
      throw new Left(`The message needs "${name}", which is not passed.`, fix, { key: pathOf(target) })
    }
  }

  // The compiler refuses a value that the message does not take.
  for (const [name, { node }] of request.values) {
    if (!entries.get(name)!.length) rewrite.checkDropped(`"${name}"`, node)
  }
  rewrite.checkDropped('its default value', request.defaultValue)
  return [...[...entries.values()].flat(), ...added]
}
