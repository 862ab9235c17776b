import { existsSync } from 'node:fs'
import { scriptsWith } from '../inspect-app.js'
import { hasReduxStore, mountSlice } from '../plan-reducer.js'
import type { Plan } from '../plan.js'
import type { Setup } from '../setup.js'
import { makeStoreCode, nextSelectCode, providersCode, sliceCode } from './client-templates.js'
import { inspectNext } from './inspect-next.js'
import { nextFiles, type NextFiles } from './next-files.js'
import { planAppRouter, planPagesRouter } from './plan-routes.js'
import { languagesCode, routingCode } from './server-templates.js'

const EXPORTS_MAKE_STORE = /\bexport (const|function) makeStore\b/

/** The Redux store and the providers. Tells whether the providers can go around the app as it is. */
async function planRedux(setup: Setup, plan: Plan, files: NextFiles): Promise<boolean> {
  plan.create(files.slice, sliceCode(setup, files), 'the chosen language')
  if (existsSync(files.store) || !hasReduxStore(setup)) {
    plan.create(files.store, makeStoreCode(setup, files), 'a Redux store for each request')
    plan.create(files.providers, providersCode(setup, files), 'the provider')
    return true
  }
  await mountSlice(setup, plan, files.slice)
  const [store] = scriptsWith(setup, EXPORTS_MAKE_STORE)
  if (store) plan.create(files.providers, providersCode(setup, { ...files, store }), 'the provider')
  else {
    const why = 'It must import a function that makes your store, since each request needs its own.'
    plan.leaveFile(files.providers, providersCode(setup, files), why)
  }
  plan.leave("<LangProviders> renders Redux's <Provider> too, so take your own out when you put it in.")
  return false
}

/** The store, the select box, the provider and the routes of a Next.js app. */
export async function planNext(setup: Setup, plan: Plan): Promise<void> {
  const next = inspectNext(setup)
  const files = nextFiles(setup)
  const wired = scriptsWith(setup, /\bcreateLang(Routing|Slice)\s*[(<]|\bnew LangStore\b/)
  // The app has wiring of its own.
  if (wired.length && !wired.includes(files.routing)) return
  if (next.isOld)
    return plan.leave(
      'Upgrade to Next.js 16.3 and run this again, or follow "Older versions" in docs/next.md.',
    )
  const taken = Object.values(files).find((file) => file !== files.proxy && existsSync(file))
  if (taken && !wired.length)
    return plan.leave(`${plan.shown(taken)} is taken. Rename it and run this again.`)
  // An earlier run has finished.
  if (scriptsWith(setup, /<LangProviders\b/).length) return

  plan.create(files.languages, languagesCode(setup, files), 'the languages and the time zone')
  plan.create(files.routing, routingCode(setup, files), 'the language in the path')
  plan.create(files.select, nextSelectCode(setup), 'the select box')
  let canProvide = true
  if (setup.adapter === 'redux') canProvide = await planRedux(setup, plan, files)
  else plan.create(files.providers, providersCode(setup, files), 'the store and the provider')

  if (next.appDir) await planAppRouter(setup, plan, { ...next, appDir: next.appDir }, canProvide)
  else planPagesRouter(setup, plan, next)
}
