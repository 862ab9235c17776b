import type { Node, ObjectPattern } from 'oxc-parser'
import { isFunction, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'

/** One read of a prop: `props.t` itself, or the variable that `pattern` takes it into. */
export interface PropRead {
  name: string
  node: Node
  pattern?: ObjectPattern
}

export interface Props {
  reads: PropRead[]
  /** For each use of the props as a whole, such as `{...rest}`, the names that it leaves out. */
  passedOnWithout: string[][]
}

/** The class, or the object of `createReactClass`, whose instance `this` is at the node. */
export function thisOwner(source: Script, node: Node): Node | undefined {
  const binder = source
    .ancestorsOf(node)
    .find(({ type }) => /^(Function(Declaration|Expression)|PropertyDefinition|StaticBlock)$/.test(type))
  const member = binder && isFunction(binder) ? source.parentOf(binder) : binder
  if (member?.type === 'Property') return source.parentOf(member)
  const isOfInstance =
    (member?.type === 'MethodDefinition' || member?.type === 'PropertyDefinition') && !member.static
  return isOfInstance ? source.ancestorsOf(member)[1] : undefined
}

function readPattern(pattern: ObjectPattern, props: Props): void {
  const taken: string[] = []
  for (const property of pattern.properties) {
    const name = writtenName(property)
    if (property.type === 'RestElement' || name === undefined) {
      props.passedOnWithout.push(taken)
      continue
    }
    taken.push(name)
    props.reads.push({ name, node: property.value, pattern })
  }
}

function readUse(source: Script, use: Node, props: Props): void {
  const parent = source.parentOf(source.wrapped(use))
  const name = parent.type === 'MemberExpression' ? writtenName(parent) : undefined
  if (name) props.reads.push({ name, node: parent })
  else if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
    readPattern(parent.id, props)
  else props.passedOnWithout.push([])
}

/** Finds how a component reads its props: through `this.props` in a class, and its first parameter in a function. */
export function readProps(source: Script, component: Node): Props {
  const props: Props = { reads: [], passedOnWithout: [] }
  if (!isFunction(component)) {
    for (const node of source.nodesIn(component)) {
      const isProps =
        node.type === 'MemberExpression' &&
        node.object.type === 'ThisExpression' &&
        writtenName(node) === 'props'
      if (isProps && thisOwner(source, node) === component) readUse(source, node, props)
    }
    return props
  }
  const [parameter] = component.params
  if (parameter?.type === 'ObjectPattern') readPattern(parameter, props)
  else if (parameter?.type === 'Identifier')
    for (const use of source.usesOf(parameter)) readUse(source, use, props)
  else if (parameter) props.passedOnWithout.push([])
  return props
}
