import type { Class, Node } from 'oxc-parser'
import type { Editor } from '../../app-code/edit/editor.js'
import { freeName } from '../../app-code/edit/free-name.js'
import type { Imports } from '../../app-code/edit/imports.js'
import { outerUses } from './classes.js'

function typeProps(editor: Editor, owner: Class, importType: () => string): void {
  const [props] = owner.superTypeArguments?.params ?? []
  if (!props) return editor.replace(owner.superClass!, [owner.superClass!, `<${importType()}>`])
  const constructor = owner.body.body.find(
    (one) => one.type === 'MethodDefinition' && one.kind === 'constructor',
  )
  const parameter = constructor?.type === 'MethodDefinition' ? constructor.value.params[0] : undefined
  const written = parameter?.type === 'Identifier' ? parameter.typeAnnotation : undefined
  for (const type of [props, (written as { typeAnnotation: Node } | null | undefined)?.typeAnnotation]) {
    if (!type || type.type === 'TSAnyKeyword') continue
    const [open, close] = type.type === 'TSUnionType' ? ['(', ')'] : ['', '']
    editor.replace(type, [open, type, `${close} & ${importType()}`])
  }
}

/** Gives a class the prop `lang`. Whatever used the class, in this file or another, gets the wrapped one. */
export function wrapClass(editor: Editor, imports: Imports, adapter: string, owner: Class): void {
  const { source, style } = editor
  const name = owner.id!.name
  const withLang = imports.use(adapter, 'withLang')
  const isTypeScript = source.file.endsWith('.tsx')
  if (isTypeScript) typeProps(editor, owner, () => imports.use(adapter, 'LangProps', { isType: true }))

  const parent = source.parentOf(owner)
  const statement = parent.type === 'Program' ? owner : parent
  const uses = outerUses(source, owner)
  const [only, another] = uses
  const canWrapInPlace = (use: Node): boolean =>
    use.type === 'CallExpression' ||
    (/^(ExportDefaultDeclaration|CallExpression|VariableDeclarator)$/.test(source.parentOf(use).type) &&
      !source.functionAround(use))
  if (statement === owner && only && !another && canWrapInPlace(only))
    return editor.replace(only, [`${withLang}(`, only, ')'])

  const needsName = uses.length > 0 || parent.type !== 'ExportDefaultDeclaration'
  const wrapped = needsName
    ? freeName([`Translated${name}`], source.namesIn(source.parsed.program))
    : `${withLang}(${name})`
  const lines = needsName ? [`const ${wrapped} = ${withLang}(${name})`] : []
  const isExportedByName =
    parent.type === 'ExportNamedDeclaration' ||
    uses.some((use) => source.parentOf(use).type === 'ExportSpecifier')
  // Other files may use the class's name as the type of a ref.
  if (isExportedByName && isTypeScript && !owner.typeParameters) lines.push(`type ${wrapped} = ${name}`)
  if (parent.type === 'ExportDefaultDeclaration') lines.push(`export default ${wrapped}`)
  if (parent.type === 'ExportNamedDeclaration') lines.push(`export { ${wrapped} as ${name} }`)
  if (statement !== owner) editor.replace({ start: statement.start, end: owner.start }, [])
  editor.replace(statement, [
    statement,
    style.newline,
    ...lines.map((line) => style.newline + line + style.semicolon),
  ])

  for (const use of uses) {
    const holder = source.parentOf(use)
    if (holder.type === 'ExportSpecifier')
      editor.replace(holder, [`${wrapped} as ${source.textOf(holder.exported)}`])
    else editor.replace(use, [wrapped])
  }
}
