import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { invalidFile } from './catalog-error.js'
import { readText } from './catalogs/read-text.js'

/** The app's own places for text that people read, which `extract` takes besides those that it knows. */
export interface ExtractSettings {
  props: string[]
  functions: string[]
}

/** What an app states once, as `intlState` in its package.json. */
export interface Settings {
  /** The folder of language files, as an absolute path. */
  dir?: string
  defaultLanguage?: string
  /** The built folder that the app imports `languages.js` from, as an absolute path. */
  out?: string
  /** Patterns for the keys that come from data. An empty list says that there are none. */
  keep?: string[]
  extract?: ExtractSettings
}

const EXAMPLE = 'Write it as "intlState": { "dir": "locale", "default": "en" }.'
const KEEP_EXAMPLE = 'Write it as "keep": ["errors.*"], or as "keep": [] if no key comes from data.'
const EXTRACT_EXAMPLE = 'Write it as "extract": { "props": ["badge"], "functions": ["toast"] }.'
const CODE = /^[a-z]{2,8}([-_@][a-z\d]{1,8})*$/i

export function nearestPackage(folder: string): string | undefined {
  const file = join(folder, 'package.json')
  if (existsSync(file)) return file
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder))
}

function statedIn(file: string): unknown {
  const text = readText(file)
  // A package.json that says nothing to us is not ours to judge.
  if (!text.includes('"intlState"')) return undefined
  try {
    return JSON.parse(text)?.intlState
  } catch (cause) {
    throw invalidFile(file, `Broken JSON: ${(cause as Error).message}.`, 'Check its quotes and commas.')
  }
}

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

function folderIn(file: string, name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined
  if (typeof value === 'string' && value.trim()) return resolve(dirname(file), value)
  throw invalidFile(file, `"intlState.${name}" is ${JSON.stringify(value)}, which is no folder.`, EXAMPLE)
}

function extractSettingsIn(file: string, value: unknown): ExtractSettings | undefined {
  if (value === undefined) return undefined
  const { props = [], functions = [], ...others } = Object(value)
  const isValid = value?.constructor === Object && !Object.keys(others).length
  if (isValid && isStringList(props) && isStringList(functions)) return { props, functions }
  const message = `"intlState.extract" is ${JSON.stringify(value)}. It takes two lists, "props" and "functions".`
  throw invalidFile(file, message, EXTRACT_EXAMPLE)
}

/** Reads the nearest package.json at or above `cwd`. A bad value throws a `CatalogError`. */
export function readSettings(cwd: string): Settings {
  const file = nearestPackage(resolve(cwd))
  const stated = file && statedIn(file)
  if (!file || stated === undefined) return {}
  if (typeof stated !== 'object' || !stated || Array.isArray(stated)) {
    throw invalidFile(file, '"intlState" is not an object.', EXAMPLE)
  }
  const { dir, default: code, out, keep, extract, ...others } = stated as Record<string, unknown>
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) throw invalidFile(file, `"intlState" has no setting "${unknown}".`, EXAMPLE)
  const folders = { dir: folderIn(file, 'dir', dir), out: folderIn(file, 'out', out) }
  if (code !== undefined && (typeof code !== 'string' || !CODE.test(code))) {
    throw invalidFile(
      file,
      `"intlState.default" is ${JSON.stringify(code)}, which is no language code.`,
      EXAMPLE,
    )
  }
  if (keep !== undefined && !isStringList(keep)) {
    const message = `"intlState.keep" is ${JSON.stringify(keep)}, which is no list of patterns.`
    throw invalidFile(file, message, KEEP_EXAMPLE)
  }
  return { ...folders, defaultLanguage: code, keep, extract: extractSettingsIn(file, extract) }
}
