import type { Node } from 'oxc-parser'
import { isFunction } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'

/** Where a component's own code states the type of its props. */
function annotationsOf(source: Script, component: Node): (Node | null | undefined)[] {
  if ('superTypeArguments' in component) return [component.superTypeArguments]
  if (!isFunction(component)) return []
  const holder = source.ancestorsOf(component).find(({ type }) => type !== 'CallExpression')
  const call = source.parentOf(component)
  const typed = [component.params[0], holder?.type === 'VariableDeclarator' ? holder.id : undefined]
  const annotations = typed.map((node) => (node as { typeAnnotation?: Node } | undefined)?.typeAnnotation)
  return [...annotations, call.type === 'CallExpression' ? call.typeArguments : undefined]
}

/** What a node adds to the type that it is part of. The type of one member adds nothing. */
function partsOf(source: Script, node: Node): Node[] {
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
      return [node.typeAnnotation]
    case 'TSTypeParameterInstantiation':
      return node.params
    case 'TSIntersectionType':
    case 'TSUnionType':
      return node.types
    case 'TSTypeLiteral':
      return node.members
    case 'TSInterfaceDeclaration':
      return [...node.extends, ...node.body.body]
    case 'TSTypeReference':
    case 'TSInterfaceHeritage': {
      const declaration = source.declarationOf(
        node.type === 'TSTypeReference' ? node.typeName : node.expression,
      )
      return [declaration, node.typeArguments].filter((part) => !!part)
    }
    default:
      return []
  }
}

/** The references and members that make up the type of a component's props, as far as its file declares them. */
export function propsTypes(source: Script, component: Node): Node[] {
  const parts = new Set(annotationsOf(source, component).filter((node) => !!node))
  for (const part of parts) for (const inner of partsOf(source, part)) parts.add(inner)
  return [...parts]
}
