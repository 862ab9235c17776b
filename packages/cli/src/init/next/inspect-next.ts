import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { sourceFiles } from '../../app-code/source-files.js'
import { isInside } from '../../is-inside.js'
import type { App } from '../inspect-app.js'

/** What `init` finds out about a Next.js app. Paths are absolute. */
export interface NextApp {
  /** The App Router's folder, if the app has one. */
  appDir?: string
  /** The root layout, in that folder or under `[lang]`. */
  layout?: string
  /** Every file that Next takes as part of a route, in either router, that is not under `[lang]`. */
  routesOutside: string[]
  /** The app's own `proxy` or `middleware` file. */
  proxy?: string
  /** It is exported as static files, so no proxy can run. */
  isExported: boolean
  /** Its Next is older than 16.3, which brought `next/root-params`. */
  isOld: boolean
}

const ROUTE_FILE =
  /^(layout|page|route|template|default|loading|error|not-found|(apple-)?icon|\w+-image)\.([jt]sx?|mdx?)$/

function versionOfNext({ root, packageJson }: App): string {
  try {
    return createRequire(join(root, 'package.json'))('next/package.json').version
  } catch {
    // The packages are not installed yet.
    return { ...packageJson.devDependencies, ...packageJson.dependencies }.next ?? ''
  }
}

function isOld(version: string): boolean {
  const [, major, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? []
  return Number(major) < 16 || (Number(major) === 16 && Number(minor) < 3)
}

function isExported(root: string): boolean {
  return ['js', 'mjs', 'ts', 'mts']
    .map((extension) => join(root, `next.config.${extension}`))
    .some((file) => existsSync(file) && /\boutput:\s*['"]export['"]/.test(readFileSync(file, 'utf8')))
}

export function inspectNext(app: App): NextApp {
  const { src, scripts } = app
  const [appDir, pagesDir] = [join(src, 'app'), join(src, 'pages')]
  const routeFolders = [appDir, pagesDir].filter((folder) => existsSync(folder))
  const scriptIn = (folder: string, name: RegExp): string | undefined =>
    scripts.find((file) => dirname(file) === folder && name.test(basename(file)))
  const isRoute = (file: string): boolean =>
    isInside(pagesDir, file) || (isInside(appDir, file) && ROUTE_FILE.test(basename(file)))
  const staysOutside = (file: string): boolean =>
    routeFolders.some((dir) => isInside(join(dir, '[lang]'), file) || isInside(join(dir, 'api'), file)) ||
    /^(_app|_document|_error|404|500)\./.test(basename(file))
  return {
    appDir: existsSync(appDir) ? appDir : undefined,
    layout: scriptIn(appDir, /^layout\.\w+$/) ?? scriptIn(join(appDir, '[lang]'), /^layout\.\w+$/),
    routesOutside: routeFolders
      .flatMap((folder) => sourceFiles(folder))
      .filter((file) => isRoute(file) && !staysOutside(file)),
    proxy: scriptIn(src, /^(proxy|middleware)\.\w+$/),
    isExported: isExported(app.root),
    isOld: isOld(versionOfNext(app)),
  }
}
