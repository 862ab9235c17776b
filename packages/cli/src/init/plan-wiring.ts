import { existsSync } from 'node:fs'
import { planRoot } from './native/plan-root.js'
import * as nativeTemplates from './native/templates.js'
import { planNext } from './next/plan-next.js'
import { planProvider } from './plan-provider.js'
import { hasReduxStore, planReducer } from './plan-reducer.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import { newScript, type Setup } from './setup.js'
import * as webTemplates from './templates.js'

// On a server, a store in a module would give one visitor's language to the next.
const SERVER_FRAMEWORKS = ['@react-router/dev', '@remix-run/dev', '@tanstack/react-start']

/** Whether the app has this file already, with something else in it than the component. */
function isTaken(setup: Setup, file: string, component: string): boolean {
  return existsSync(file) && !scriptsWith(setup, new RegExp(`\\bfunction ${component}\\b`)).includes(file)
}

/** The store, the select box and the provider. */
export async function planWiring(setup: Setup, plan: Plan): Promise<void> {
  if (setup.packages.has('next')) return planNext(setup, plan)
  const isRedux = setup.adapter === 'redux'
  const isNative = setup.bundler === 'Metro'
  const { fallbackCode, languageCode, selectCode } = isNative ? nativeTemplates : webTemplates
  const hasServer = SERVER_FRAMEWORKS.some((name) => setup.packages.has(name))
  const language = newScript(setup, isRedux ? 'lang-slice' : 'lang-store')
  const select = newScript(setup, 'LanguageSelect', true)
  const makers = scriptsWith(setup, /\bcreateLangSlice\s*[(<]|\bnew LangStore\b/)
  // The app has wiring of its own.
  if (makers.length && (hasServer || !makers.includes(language))) return

  if (hasServer) {
    plan.create(select, selectCode(setup), 'the select box')
    return plan.leave('This app renders on a server. Make a store for each request, as docs/vite.md shows.')
  }
  if (existsSync(language) && !makers.length) {
    const task = `${plan.shown(language)} is taken. Rename it and run this again, or put these lines elsewhere:`
    return plan.leave(task, ...languageCode(setup).trim().split('\n'))
  }
  plan.create(
    language,
    languageCode(setup),
    `the chosen language${isNative ? '' : ', remembered in localStorage'}`,
  )
  const store = isRedux ? await planReducer(setup, plan, language) : undefined
  if (!setup.packages.has('react'))
    return plan.leave('Show the messages, as docs/recipes.md does without React.')

  const fallback = newScript(setup, 'LanguageFallback', true)
  if (isTaken(setup, fallback, 'LanguageFallback'))
    return plan.leave(`${plan.shown(fallback)} is taken. Rename it and run this again.`)
  plan.create(select, selectCode(setup), 'the select box')
  plan.create(fallback, fallbackCode(setup), 'a notice with a retry, if no language loads')
  if (isNative) {
    plan.leave('Before you write a plural, add the polyfills that docs/react-native.md lists.')
    if (!isRedux || (store && !hasReduxStore(setup)))
      return planRoot(setup, plan, { language, fallback, store })
  }
  // An app that has its own messages has its own place for the box, too.
  const showsSelect = setup.isFirstCatalog && !isNative && !isTaken(setup, select, 'LanguageSelect')
  await planProvider(setup, plan, { language, fallback, select: showsSelect ? select : undefined, store })
}
