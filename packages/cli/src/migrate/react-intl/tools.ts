import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const CONFIG_FILE =
  /^(package\.json|\.babelrc.*|\.swcrc|tsconfig.*\.json|.+\.config(\..+)?\.([cm]?[jt]s|json))$/
const ID_PATTERN =
  /(?:idInterpolationPattern|overrideIdFn|--id-interpolation-pattern)[\s:='"`\\]+(\[[^\s'"`\\]+)/g
const HASH = /^\[(?:(md5|sha1|sha256|sha512):)?(?:content)?hash(?::(hex|base64|base64url))?(?::(\d+))?\]$/

/** What FormatJS's plugins use when they are given no pattern. */
export const USUAL_ID_PATTERN = '[sha512:contenthash:base64:6]'

/** How the app sets up FormatJS's bundler plugin and its `extract` command. */
export interface Tools {
  hasPlugin: boolean
  preservesWhitespace: boolean
  idPatterns: string[]
  /** A function of the app's makes the ids, and may change those that are written too. */
  hasIdFunction: boolean
}

/** The folders from the source up to the nearest one that has a `package.json`. */
function foldersUp(folder: string): string[] {
  const isLast = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isLast ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

/** Reads the configuration files as text. None of them is run. */
export function readTools(src: string): Tools {
  const folders = foldersUp(resolve(src))
  const isPackage = existsSync(join(folders.at(-1)!, 'package.json'))
  const text = (isPackage ? folders : folders.slice(0, 1))
    .flatMap((folder) =>
      readdirSync(folder).flatMap((name) => (CONFIG_FILE.test(name) ? join(folder, name) : [])),
    )
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')
  return {
    hasPlugin: /plugin-formatjs|@formatjs\/(ts-transformer|\w*-?plugin)|['"]formatjs['"]/.test(text),
    preservesWhitespace: /preserveWhitespace['"]?\s*:\s*true|--preserve-whitespace/.test(text),
    idPatterns: [...new Set([...text.matchAll(ID_PATTERN)].map(([, pattern]) => pattern!))],
    hasIdFunction: /overrideIdFn(?!['"]?\s*:\s*['"`])/.test(text),
  }
}

/** The id that FormatJS gives a message. Gives nothing for a pattern that is more than one hash. */
export function generatedId(pattern: string, text: string, description?: string): string | undefined {
  const [isHash, algorithm = 'md5', encoding = 'hex', length = Infinity] = HASH.exec(pattern) ?? []
  if (!isHash) return undefined
  const content = description ? `${text}#${description}` : text
  return createHash(algorithm)
    .update(content)
    .digest(encoding as 'hex')
    .slice(0, Number(length))
}
