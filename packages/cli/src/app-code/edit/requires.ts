import type { Node } from 'oxc-parser'
import type { Editor } from './editor.js'
import { staticText, writtenName } from './expressions.js'
import { freeName } from './free-name.js'
import { Imports } from './imports.js'
import type { Script } from './script.js'

/** The module that a node loads, if it is a call of `require`. */
export function requiredModule(node: Node | null | undefined): string | undefined {
  const isRequire = node?.type === 'CallExpression' && node.callee.type === 'Identifier'
  return isRequire && writtenName(node.callee) === 'require' ? staticText(node.arguments[0]) : undefined
}

/** Whether the node is the value in `module.exports = value`. */
export function isModuleExport(source: Script, node: Node): boolean {
  const parent = source.parentOf(node)
  return parent.type === 'AssignmentExpression' && source.textOf(parent.left) === 'module.exports'
}

/** What a CommonJS file gains. An `import` would make it an ES module, in which `module.exports` fails. */
class Requires extends Imports {
  readonly #editor: Editor
  readonly #added: { from: string; name: string; local: string }[] = []

  constructor(editor: Editor) {
    super(editor)
    this.#editor = editor
  }

  override existing(from: string, name: string): string | undefined {
    const { source } = this.#editor
    const isRequired = source
      .all('VariableDeclarator')
      .filter((declarator) => requiredModule(declarator.init) === from && !source.functionAround(declarator))
      .flatMap(({ id }): Node[] => (id.type === 'ObjectPattern' ? id.properties : []))
      .some((property) => source.textOf(property) === name)
    return isRequired && source.countVariables(name) === 1 ? name : undefined
  }

  override use(from: string, name: string, { as = name }: { isType?: boolean; as?: string } = {}): string {
    const { source } = this.#editor
    const known = this.#added.find((added) => added.from === from && added.name === name)?.local
    const existing = known ?? this.existing(from, name)
    if (existing) return existing
    const taken = [...source.namesIn(source.parsed.program), ...this.#added.map(({ local }) => local)]
    const local = freeName([as], new Set(taken))
    this.#added.push({ from, name, local })
    return local
  }

  override finish(): void {
    const { source, style } = this.#editor
    const first = source.parsed.program.body.find((node) => !('directive' in node && node.directive))!
    const semicolon = source.textOf(first).endsWith(';') ? ';' : ''
    for (const from of new Set(this.#added.map((added) => added.from))) {
      const names = this.#added
        .filter((added) => added.from === from)
        .map(({ name, local }) => (name === local ? name : `${name}: ${local}`))
      const line = `const { ${names.join(', ')} } = require(${style.string(from)})${semicolon}`
      this.#editor.insertBefore(first, line)
    }
  }
}

/** Adds to a file with `require` if it is CommonJS, and with `import` otherwise. */
export function importsFor(editor: Editor): Imports {
  const { source } = editor
  const isCommonJs =
    /\.c?jsx?$/.test(source.file) &&
    !source.parsed.program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    (source.code.includes('module.exports') || source.all('CallExpression').some(requiredModule))
  return isCommonJs ? new Requires(editor) : new Imports(editor)
}
