import type { Plan } from './plan.js'
import { scriptsWith, type App } from './inspect-app.js'
import { SourceFile } from './source-file.js'

const END_IN_SEMICOLON = [
  'ImportDeclaration',
  'ExportDefaultDeclaration',
  'VariableDeclaration',
  'ReturnStatement',
  'TSPropertySignature',
] as const

/** For our own templates alone, whose strings are one line each. */
function restyled(template: SourceFile, model: SourceFile): string {
  for (const { end } of END_IN_SEMICOLON.flatMap((type) => template.all(type)))
    template.insert(end, model.semicolon)
  return template.result
    .replace(/'([^'"\n]*)'/g, (_, text) => model.quote + text + model.quote)
    .replace(/^( {2})+/gm, (indent) => model.step.repeat(indent.length / 2))
}

/** Gives the new scripts the quotes, semicolons and indentation of the app's own, which its linter may demand. */
export async function matchStyle(app: App, plan: Plan): Promise<void> {
  const [path] = scriptsWith(app, /^import [^]*^[ \t]+[^\s*]/m)
  const model = path && (await SourceFile.read(path))
  if (!model) return
  for (const write of plan.writes.filter(({ isNew, file }) => isNew && !file.endsWith('.json'))) {
    const template = await SourceFile.parse(write.file, write.content)
    if (template) write.content = restyled(template, model)
  }
}
