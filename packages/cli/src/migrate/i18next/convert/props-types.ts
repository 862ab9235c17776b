import type { Node } from 'oxc-parser'
import { writtenName } from '../../../app-code/edit/expressions.js'
import type { Script } from '../../../app-code/edit/script.js'
import { propsTypes } from '../../props/props-types.js'
import { removeType } from '../../props/remove-type.js'
import { removeItem } from '../../remove-item.js'
import { GIVEN_PROPS } from '../find-holders.js'
import type { Rewrite } from '../i18next-app.js'

function isWithTranslation(source: Script, node: Node): boolean {
  const name =
    node.type === 'TSTypeReference' ? node.typeName : node.type === 'TSInterfaceHeritage' && node.expression
  return !!name && /^(WithTranslation|WithT)$/.test(source.importOf(name)?.name ?? '')
}

function isGivenMember(node: Node): boolean {
  return node.type === 'TSPropertySignature' && GIVEN_PROPS.has(writtenName(node.key) ?? '')
}

/** For each class, the part of its props' type that `lang` can stand beside, or in place of. */
function placesForLang({ source }: Rewrite, classes: Node[]): Set<Node> {
  const places = classes.flatMap((component) => {
    const parts = propsTypes(source, component)
    return parts.find((part) => isWithTranslation(source, part)) ?? parts.find(isGivenMember) ?? []
  })
  return new Set(places)
}

function langFor({ source, imports, app }: Rewrite, place: Node): string {
  if (!isGivenMember(place)) return imports.use(app.packages.adapter, 'LangProps', { isType: true })
  const ending = /[;,]?$/.exec(source.textOf(place))![0]
  return `lang: ${imports.use(app.packages.core, 'Intl', { isType: true })}${ending}`
}

/** Adds `lang` to the props of classes that go on getting `t` too. */
export function addLangTypes(rewrite: Rewrite, classes: Node[]): void {
  const { editor } = rewrite
  for (const place of placesForLang(rewrite, classes)) {
    const separator = isGivenMember(place)
      ? editor.style.breakAt(place)
      : place.type === 'TSTypeReference'
        ? ' & '
        : ', '
    editor.replace(place, [place, separator, langFor(rewrite, place)])
  }
}

/** Takes `t` out of the props of components that get it no more. Those among them that are `classes` get `lang`. */
export function replaceTypes(rewrite: Rewrite, components: Node[], classes: Node[]): void {
  const { source, editor } = rewrite
  const places = placesForLang(rewrite, classes)
  for (const part of new Set(components.flatMap((component) => propsTypes(source, component)))) {
    if (places.has(part)) editor.replace(part, [langFor(rewrite, part)])
    else if (isGivenMember(part)) removeItem(editor, part)
    else if (isWithTranslation(source, part)) removeType(rewrite, part)
  }
  // A constructor may repeat the type that its class gives its props.
  for (const node of classes.flatMap((component) => source.nodesIn(component))) {
    if (isWithTranslation(source, node) && editor.keeps(node)) editor.replace(node, [langFor(rewrite, node)])
  }
}

/** Removes `t: PropTypes.func.isRequired` and its like, which would warn of a prop that nothing passes. */
export function removePropTypes({ source, editor }: Rewrite): void {
  for (const property of source.all('Property')) {
    const isPropType = source.textOf(property.value).startsWith('PropTypes.')
    if (isPropType && GIVEN_PROPS.has(writtenName(property) ?? '')) removeItem(editor, property)
  }
}
