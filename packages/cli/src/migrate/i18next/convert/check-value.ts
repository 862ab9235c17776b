import type { Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { valueKinds, type ValueKind } from '../../value-kinds.js'
import type { Rewrite } from '../i18next-app.js'

/** In TypeScript, the compiler refuses a value of the wrong kind. In JavaScript, a person has to look. */
function reviewIfUnchecked(rewrite: Rewrite, node: Node, kinds: ValueKind[], message: string): void {
  if (!kinds.includes('unknown') || /\.[cm]?tsx?$/.test(rewrite.source.file)) return
  rewrite.review(node, `Converted. ${message}`, 'Check that this cannot happen here.')
}

/** An expression that `.` or `??` can follow. */
export function operand(node: Node): Code {
  return /^(Identifier|MemberExpression|ThisExpression)$/.test(node.type) ? code`${node}` : code`(${node})`
}

/** i18next chooses no plural form by a count that is absent or a string. */
export function checkCount(rewrite: Rewrite, node: Node): void {
  const kinds = valueKinds(rewrite.source, node)
  if (kinds.some((kind) => kind !== 'number' && kind !== 'unknown')) {
    const fix = 'Pass a number, and run migrate again.'
    throw new Left('Its count may be something other than a number, and i18next then shows no plural.', fix)
  }
  reviewIfUnchecked(
    rewrite,
    node,
    kinds,
    'A count that is undefined or a string now chooses a plural form too.',
  )
}

/** i18next tries each key of a list. Tells whether the key may be absent. */
export function checkKey(rewrite: Rewrite, node: Node): boolean {
  const kinds = valueKinds(rewrite.source, node)
  if (kinds.includes('list'))
    throw new Left('Its key may be a list.', 'Write findMessage(lang, key) ?? lang.other.')
  reviewIfUnchecked(rewrite, node, kinds, 'A list of keys in place of one key now shows nothing.')
  return kinds.includes('absent') || kinds.includes('unknown')
}

/** i18next shows the placeholder `{{user.name}}` itself if there is no `user`. Gives the code that reads the path. */
export function readPath(rewrite: Rewrite, node: Node, path: string[]): Code {
  const { source, editor } = rewrite
  const kinds = valueKinds(source, node)
  if (kinds.some((kind) => kind !== 'object' && kind !== 'list' && kind !== 'unknown')) {
    const fix = 'Pass an object in every case, and run migrate again.'
    throw new Left(`The message reads "${path.join('.')}" from a value that may be no object.`, fix)
  }
  reviewIfUnchecked(
    rewrite,
    node,
    kinds,
    'If this object is absent, nothing shows in place of its placeholder.',
  )
  const members = path.map((name, at) => {
    const member = editor.style.members([name])
    return at || kinds.includes('unknown') ? member.replace(/^\.?/, '?.') : member
  })
  return [...operand(bare(node)), ...members]
}

/** i18next writes `false` and a list as `String` does. Gives the code for that, if the value may be one of those. */
export function asText(rewrite: Rewrite, node: Node): Code | undefined {
  const kinds = valueKinds(rewrite.source, node)
  if (rewrite.app.settings.escapesValues && kinds.some((kind) => /^(text|list|unknown)$/.test(kind))) {
    const fix = 'React escapes it. If the text becomes HTML in another way, escape the value yourself.'
    rewrite.review(node, 'Converted. i18next escaped this value for HTML, and a message does not.', fix)
  }
  if (kinds.includes('boolean') || kinds.includes('list')) {
    const mayBeAbsent = kinds.includes('absent') || kinds.includes('unknown')
    return mayBeAbsent
      ? code`String(${operand(bare(node))} ?? ${rewrite.editor.style.string('')})`
      : code`String(${node})`
  }
  reviewIfUnchecked(rewrite, node, kinds, 'A value that is true or false now shows nothing.')
  return undefined
}
