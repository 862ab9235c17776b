import { join, resolve } from 'node:path'
import { build } from '../build/build.js'
import { writeVirtualTypes } from '../build/virtual-types.js'
import { invalidFile } from '../catalog-error.js'
import { readProject } from '../check/read-project.js'
import { readSettings } from '../settings.js'
import { hasRecord, RECORD_FOLDER } from '../track/record.js'
import { track } from '../track/track.js'
import { chooseBundling } from './choose-bundling.js'
import { matchStyle } from './match-style.js'
import { findCatalogs, planCatalogs } from './plan-catalogs.js'
import { planIgnore } from './plan-ignore.js'
import { planInstall } from './plan-install.js'
import { planPackage } from './plan-package.js'
import { planPlugin } from './plan-plugin.js'
import { planWiring } from './plan-wiring.js'
import { Plan } from './plan.js'
import { adapterOf, inspectApp, type Adapter } from './inspect-app.js'
import type { Setup } from './setup.js'

export interface InitOptions {
  /** The app's folder, which has its package.json. */
  root: string
  dir?: string
  defaultLanguage?: string
  adapter?: Adapter
}

export interface Initialized {
  setup: Setup
  plan: Plan
  /** The types, or the built folder: what is made from the language files, and made again after a change. */
  generated?: string
  /** The record of sources, if the app had none. */
  record?: string
}

async function chooseSetup({ root, dir, defaultLanguage, adapter }: InitOptions): Promise<Setup> {
  const app = inspectApp(root, dir)
  const manifest = join(root, 'package.json')
  const stated = readSettings(root)
  const differs = (given?: string, known?: string): boolean => !!given && !!known && given !== known
  if (differs(dir && resolve(root, dir), stated.dir) || differs(defaultLanguage, stated.defaultLanguage)) {
    const message = '"intlState" already states another folder or default language.'
    throw invalidFile(manifest, message, 'Change it there, or leave it off the command.')
  }
  adapter ??= adapterOf(app)
  if (!adapter) {
    const message = 'The dependencies have both Redux and MobX, or neither.'
    throw invalidFile(manifest, message, 'Choose with --adapter redux or --adapter mobx.')
  }
  const catalogs = await findCatalogs(app, dir ?? stated.dir, defaultLanguage ?? stated.defaultLanguage)
  return { ...app, ...catalogs, adapter, ...chooseBundling(app, stated.out) }
}

async function generate({
  root,
  dir,
  defaultLanguage,
  out,
  hasOwnLanguages,
}: Setup): Promise<string | undefined> {
  if (hasOwnLanguages) return undefined
  if (!out) return writeVirtualTypes((await readProject({ dir, defaultLanguage })).languages, dir, root)
  await build({ dir, defaultLanguage, out, forBundler: true })
  return out
}

async function startRecord({ dir, defaultLanguage }: Setup): Promise<string | undefined> {
  if (hasRecord(dir)) return undefined
  await track({ dir, defaultLanguage })
  return join(dir, RECORD_FOLDER)
}

/** Sets an app up. It replaces no file, and adds nothing that the app already has. */
export async function init(options: InitOptions): Promise<Initialized> {
  const setup = await chooseSetup(options)
  const plan = new Plan(setup.root)
  planInstall(setup, plan)
  planCatalogs(setup, plan)
  await planWiring(setup, plan)
  if (!setup.out) await planPlugin(setup, plan)
  planPackage(setup, plan)
  planIgnore(setup, plan)
  await matchStyle(setup, plan)
  plan.carryOut()
  return { setup, plan, record: await startRecord(setup), generated: await generate(setup) }
}
