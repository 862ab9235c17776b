import type { Node, ObjectPattern } from 'oxc-parser'
import { freeName } from '../../app-code/edit/free-name.js'
import { contains, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { Left } from '../left.js'
import { readProps, thisOwner } from './read-props.js'
import { unwrapComponent } from './unwrap-component.js'

/** The `lang` prop that `withLang` gives the classes of one file. */
export class ClassLang {
  /** The classes in which a converted site reads the prop. */
  readonly readers = new Set<Node>()
  /** The patterns that must take the prop out of `this.props`, each with the variable that it gets. */
  readonly added = new Map<ObjectPattern, string>()
  readonly #source: Script
  readonly #wrapped: Node[]

  constructor(source: Script) {
    this.#source = source
    this.#wrapped = source
      .all('CallExpression')
      .filter((call) => source.importOf(call.callee)?.name === 'withLang' && call.arguments.length === 1)
      .flatMap((call) => unwrapComponent(source, call.arguments[0]!)?.component ?? [])
  }

  /** Whether the file wraps the class in `withLang` already. */
  has(component: Node | undefined): boolean {
    return this.#wrapped.includes(component!)
  }

  /** Gives the code by which a site in the class reads `lang`. `pattern` is where the site's `t` came from. */
  read(component: Node, site: Node, pattern?: ObjectPattern): string {
    const source = this.#source
    const own = readProps(source, component).reads.filter(({ name }) => name === 'lang')
    if (own.length && !this.has(component)) {
      throw new Left('Its class has a prop named lang already.', 'Rename that prop, and run migrate again.')
    }
    if (!pattern && thisOwner(source, site) !== component) {
      const fix = 'Write const { t } = this.props, and run migrate again.'
      throw new Left('It stands in a function that has a this of its own.', fix)
    }
    this.readers.add(component)
    if (!pattern) return 'this.props.lang'

    const scope = source.functionAround(pattern) ?? component
    const declared = writtenName(own.find((read) => read.pattern === pattern)?.node)
    if (declared && source.countVariables(declared, scope) === 1) return declared
    if (!this.added.has(pattern)) {
      const beside = [...this.added].filter(([other]) => contains(scope, other)).map(([, name]) => name)
      this.added.set(pattern, freeName(['lang', 'messages'], new Set([...source.namesIn(scope), ...beside])))
    }
    return this.added.get(pattern)!
  }
}
