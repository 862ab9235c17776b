import type { Node } from 'oxc-parser'
import type { Editor } from './edit/editor.js'
import { freeName } from './edit/free-name.js'
import type { Imports } from './edit/imports.js'
import type { Script } from './edit/script.js'
import { contains, isIdentifierName, writtenName, staticText, type FunctionNode } from './edit/expressions.js'

/** A call of one of the adapter's hooks, or of a Server Component's `getLang`. `useScope` has its namespace. */
export type HookCall =
  [hook: 'useLang' | 'getLang' | 'useUpdatePreference'] | [hook: 'useScope', namespace: string]

interface Local {
  call: HookCall
  name: string
  isDeclared: boolean
  /** The sites that read it. With none, the hook is called only to load or to subscribe. */
  readers: Node[]
}

function wantedNames([hook, namespace = '']: HookCall): string[] {
  if (hook !== 'useScope') return hook === 'useUpdatePreference' ? ['updatePreference'] : ['lang', 'messages']
  const words = namespace.replace(/[^\p{ID_Continue}]+(.?)/gu, (_, next) => next.toUpperCase())
  // The suffix keeps a namespace such as `default` or `export` from being a keyword.
  return [isIdentifierName(words) ? `${words}Lang` : 'scope']
}

/** The hooks that converted components need, each called once at the top of its component. */
export class Hooks {
  readonly #source: Script
  readonly #editor: Editor
  readonly #imports: Imports
  readonly #adapter: string
  readonly #locals = new Map<FunctionNode, Local[]>()

  constructor(source: Script, editor: Editor, imports: Imports, adapter: string) {
    this.#source = source
    this.#editor = editor
    this.#imports = imports
    this.#adapter = adapter
  }

  /** The constant that an earlier run, or a person, gave this call. It must not be hidden anywhere. */
  #declared(owner: FunctionNode, [hook, namespace]: HookCall, reader?: Node): string | undefined {
    const callee = this.#imports.existing(this.#adapter, hook)
    if (!callee || owner.body?.type !== 'BlockStatement') return undefined
    const isCall = (node: Node | null): boolean =>
      node?.type === 'CallExpression' &&
      writtenName(node.callee) === callee &&
      staticText(node.arguments[0]) === namespace
    const declarator = owner.body.body
      .flatMap((node) =>
        node.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations : [],
      )
      .find(
        ({ init, end }) =>
          isCall(init?.type === 'AwaitExpression' ? init.argument : init) && (!reader || end <= reader.start),
      )
    const name = writtenName(declarator?.id)
    return name && this.#source.countVariables(name, owner) === 1 ? name : undefined
  }

  /** Has the component make this call, and gives the constant that holds the result for `reader`. */
  use(owner: FunctionNode, call: HookCall, reader?: Node): string {
    const locals = this.#locals.get(owner) ?? []
    this.#locals.set(owner, locals)
    const declared = this.#declared(owner, call, reader)
    let local = locals.find((one) => one.call.join() === call.join() && one.isDeclared === !!declared)
    if (!local) {
      const taken = new Set([...this.#source.namesIn(owner), ...locals.map(({ name }) => name)])
      const name = declared ?? freeName(wantedNames(call), taken)
      locals.push((local = { call, name, isDeclared: !!declared, readers: [] }))
    }
    if (reader) local.readers.push(reader)
    return local.name
  }

  /** Whether the component renders again after a switch. */
  subscribes(owner: FunctionNode): boolean {
    return !!this.#locals.get(owner)?.some(({ call }) => call[0] !== 'useUpdatePreference')
  }

  /** The constants that a callback of a component reads, each with the sites that do. */
  readIn(callback: Node): { name: string; readers: Node[] }[] {
    const locals = this.#locals.get(this.#source.functionAround(callback)!) ?? []
    return locals
      .map(({ name, readers }) => ({ name, readers: readers.filter((reader) => contains(callback, reader)) }))
      .filter(({ readers }) => readers.length)
  }

  #line({ call: [hook, namespace], name, readers }: Local): string {
    const { style } = this.#editor
    const call = `${this.#imports.use(this.#adapter, hook)}(${namespace ? style.string(namespace) : ''})`
    return `${readers.length ? `const ${name} = ` : ''}${hook === 'getLang' ? 'await ' : ''}${call}${style.semicolon}`
  }

  /** Gives an arrow function that is one expression a body, which starts with these lines. */
  #addBody(owner: FunctionNode, lines: string[]): void {
    const { code, parsed } = this.#source
    const { style } = this.#editor
    let arrow = code.lastIndexOf('=>', owner.body!.start)
    while (parsed.comments.some(({ start, end }) => start <= arrow && arrow < end))
      arrow = code.lastIndexOf('=>', arrow - 1)
    const start = arrow + 2 + code.slice(arrow + 2).search(/\S/)
    // A line break after `return` would end the statement, and a comment may hold one.
    const [open, close] = code[start] === '/' ? ['(', ')'] : ['', '']
    const inner = style.breakAt(owner) + style.indent
    this.#editor.replace(owner, [
      { start: owner.start, end: arrow },
      `=> {${inner}${lines.join(inner)}${inner}return ${open}`,
      { start, end: owner.end, indent: style.indent },
      `${close}${style.semicolon}${style.breakAt(owner)}}`,
    ])
  }

  /** Writes the calls: where a component's first `useTranslation()` stands, if no reader comes before that. */
  finish(oldHooks: Node[]): void {
    for (const [owner, all] of this.#locals) {
      const locals = all.filter(({ isDeclared }) => !isDeclared)
      const lines = locals.map((local) => this.#line(local))
      if (!lines.length) continue
      if (owner.body?.type !== 'BlockStatement') {
        this.#addBody(owner, lines)
        continue
      }
      const statements = owner.body.body.filter((node) => !('directive' in node && node.directive))
      const old = oldHooks.filter((hook) => this.#source.functionAround(hook) === owner)
      const marks = [...old, ...locals.flatMap(({ readers }) => readers)]
      const first = statements.find((statement) => marks.some((mark) => contains(statement, mark)))
      const place = first && old.some((hook) => contains(first, hook)) ? first : statements[0]!
      for (const line of lines) this.#editor.insertBefore(place, line)
    }
  }
}
