import { parseScript, readScript } from '../app-code/edit/read-script.js'
import { restyle } from '../app-code/edit/restyle.js'
import { Style } from '../app-code/edit/style.js'
import type { Plan } from './plan.js'
import { scriptsWith, type App } from './inspect-app.js'

/** Gives the new scripts the quotes, semicolons and indentation of the app's own, which its linter may demand. */
export async function matchStyle(app: App, plan: Plan): Promise<void> {
  const [path] = scriptsWith(app, /^import [^]*^[ \t]+[^\s*]/m)
  const model = path && (await readScript(path))
  if (!model) return
  for (const write of plan.writes.filter(({ isNew, file }) => isNew && /\.m?[jt]sx?$/.test(file))) {
    const template = await parseScript(write.file, write.content)
    if (template) write.content = restyle(template, new Style(model))
  }
}
