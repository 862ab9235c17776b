import type { Node } from 'oxc-parser'
import { contains, writtenName } from '../../../app-code/edit/expressions.js'
import type { Note } from '../../note.js'
import { removeAliases } from '../../remove-aliases.js'
import type { Descriptor } from '../descriptors.js'
import { fieldsOf } from '../fields.js'
import type { Found } from '../find-sites.js'
import type { Rewrite } from '../react-intl-app.js'

/** What a person should know about a descriptor whose sites are converted all the same. */
function noteOn({ app: { catalog } }: Rewrite, descriptor: Descriptor): Omit<Note, 'node'> | undefined {
  const { id: key, text, doubt, isInline, isRespaced } = descriptor
  if (doubt) return isInline ? undefined : { code: doubt.code, key, message: doubt.message, fix: doubt.fix }
  const kept = key === undefined ? undefined : catalog.find(key)?.message.text
  if (!text || kept === undefined) return undefined
  if (kept !== text && kept.trim().replace(/\s+/g, ' ') !== text) {
    const message = `A language with no translation showed ${JSON.stringify(text)}, and now shows the catalog's ${JSON.stringify(kept)}.`
    return { code: 'REVIEW', key, message, fix: `Put the right text in ${catalog.file}.` }
  }
  if (!isRespaced || kept !== text) return undefined
  const message = "The text's whitespace is collapsed and trimmed, as FormatJS's tools do."
  return { code: 'REVIEW', key, message, fix: `If the space matters, put it back in ${catalog.file}.` }
}

function isInCatalog(
  { app: { catalog } }: Rewrite,
  { source, node, id, text, description, doubt }: Descriptor,
): boolean {
  const message = id === undefined || doubt ? undefined : catalog.find(id)?.message
  const hasNote = fieldsOf(source, node).named.has('description')
  return (
    !!message &&
    (!text || message.text === text) &&
    (!hasNote || (!!description && message.description === description))
  )
}

/** Writes a generated id out, since `translate` reads it. With `isBare`, nothing but the id stays. */
function editDescriptor(rewrite: Rewrite, descriptor: Descriptor, isBare: boolean): void {
  const { source, editor } = rewrite
  const { node, id } = descriptor
  if (node.type !== 'ObjectExpression' || !id || descriptor.doubt) return
  const isMoved = (property: Node): boolean =>
    isBare && /^(defaultMessage|description)$/.test(writtenName(property) ?? '')
  const kept = node.properties.filter((property) => !isMoved(property)).map((property) => [property])
  const added = fieldsOf(source, node).named.has('id') ? [] : [[`id: ${editor.style.string(id)}`]]
  if (!added.length && kept.length === node.properties.length) return
  editor.replace(node, editor.style.list('{}', [...added, ...kept], node, node.properties[0]))
}

/**
 * Edits the descriptors that stay in a file, and gives what is to be listed about all of them. A site that is left on
 * react-intl may still show a `defaultMessage`, so the texts leave the code only if the whole app `isDone`.
 */
export function finishDescriptors(rewrite: Rewrite, { definitions }: Found, isDone: boolean): Note[] {
  const { source, editor, app } = rewrite
  const own = [...app.descriptors.all.values()].filter((descriptor) => descriptor.source === source)
  for (const { call } of definitions) {
    const [holder, , outer] = source.ancestorsOf(call)
    const isHeld = own.filter(({ node }) => contains(call, node)).every((one) => isInCatalog(rewrite, one))
    const isPrivate = holder?.type === 'VariableDeclarator' && outer?.type !== 'ExportNamedDeclaration'
    // Descriptors that were never used may be there for `formatjs extract` alone, and are the app's to remove.
    if (isPrivate && isHeld && holder.id.type === 'Identifier' && source.usesOf(holder.id).length)
      removeAliases(rewrite, [holder])
    if (isDone && call.arguments[0] && editor.keeps(call)) {
      const isArrowBody = holder?.type === 'ArrowFunctionExpression' || holder?.type === 'ExpressionStatement'
      editor.replace(call, isArrowBody ? ['(', call.arguments[0], ')'] : [call.arguments[0]])
    }
  }
  for (const descriptor of own.filter(({ isInline, node }) => !isInline && editor.keeps(node)))
    editDescriptor(rewrite, descriptor, isDone && isInCatalog(rewrite, descriptor))

  return own.flatMap((descriptor) => {
    const note = noteOn(rewrite, descriptor)
    // A note needs a place that stays in the file.
    const places = [descriptor.node, ...source.ancestorsOf(descriptor.node)]
    return note ? { ...note, node: places.find((node) => editor.keeps(node))! } : []
  })
}
