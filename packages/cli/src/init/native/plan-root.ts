import type { Node } from 'oxc-parser'
import { code } from '../../app-code/edit/editor.js'
import { writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { scriptsWith } from '../inspect-app.js'
import type { Wiring } from '../plan-provider.js'
import type { Plan } from '../plan.js'
import { importPath, newScript, type Setup } from '../setup.js'
import { wrapperCode } from './templates.js'

const REGISTERS = /\b(registerRootComponent|AppRegistry\.registerComponent)\(/

/** The `App` of Expo's `registerRootComponent(App)`, or of `AppRegistry.registerComponent(name, () => App)`. */
function registeredComponent(source: Script): Node | undefined {
  const [component, rival] = source
    .all('CallExpression')
    .flatMap(({ callee, arguments: [first, second] }) => {
      if (source.importOf(callee)?.name === 'registerRootComponent') return first ?? []
      const registers = callee.type === 'MemberExpression' && writtenName(callee) === 'registerComponent'
      return registers && second?.type === 'ArrowFunctionExpression' ? source.resultsOf(second) : []
    })
  return rival ? undefined : component
}

/** Puts the providers around a React Native app that has no Redux `Provider` of its own. */
export async function planRoot(setup: Setup, plan: Plan, wiring: Wiring): Promise<void> {
  if (scriptsWith(setup, /<LangProvider\b/).length) return
  const wrapper = newScript(setup, 'with-languages', true)
  plan.create(wrapper, wrapperCode(setup, wrapper, wiring), 'the provider')

  const [entry, rival] = scriptsWith(setup, REGISTERS)
  const source = entry && !rival ? await plan.read(entry) : undefined
  const component = source && registeredComponent(source)
  if (component) {
    plan.editScript(source, 'the provider, around the app', (editor, imports) => {
      const name = imports.use(importPath(setup, source.file, wrapper), 'withLanguages')
      editor.replace(component, code`${name}(${component})`)
    })
  } else {
    const task = `Wrap the app's root component or layout, with the function in ${plan.shown(wrapper)}:`
    plan.leave(task, 'export default withLanguages(RootLayout)')
  }
  plan.leave('Show the language buttons where they belong:', '<LanguageSelect />')
}
