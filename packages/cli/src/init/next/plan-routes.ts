import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { editScript } from '../../app-code/edit/edit-script.js'
import type { Script } from '../../app-code/edit/script.js'
import { sourceFiles } from '../../app-code/source-files.js'
import type { Plan } from '../plan.js'
import { importPath, newScript, type Setup } from '../setup.js'
import { editLayout, findLayout } from './edit-layout.js'
import type { NextApp } from './inspect-next.js'
import { hasOtherPaths, moveUnderLang, renameRouteTypes } from './move-under-lang.js'
import { nextFiles } from './next-files.js'
import { getLangCode, layoutCode, pagesAppCode, proxyCode } from './server-templates.js'

type AppRouter = NextApp & { appDir: string }

const IMPORTS_ROUTE_FILE = /['"](\.\/|[^'"\n]*\bapp\/)(page|layout)(\.\w+)?['"]/

/** The proxy redirects every path, so it is written only once every route is under `[lang]`. */
function planProxy(setup: Setup, plan: Plan, next: NextApp, areRoutesReady: boolean): void {
  const files = nextFiles(setup)
  if (next.isExported) plan.leave('A static export has no proxy, so have your host redirect / to a language.')
  else if (next.proxy) {
    plan.leave(
      `In ${plan.shown(next.proxy)}, send a path that has no language to the visitor's:`,
      `import { routing } from '${importPath(setup, next.proxy, files.routing)}'`,
      'const redirect = await routing.proxy(request)',
      'if (redirect) return redirect',
    )
  } else if (areRoutesReady)
    plan.create(files.proxy, proxyCode(setup, files), "the redirect to the visitor's language")
  else plan.leaveFile(files.proxy, proxyCode(setup, files))
}

/** The app's own layout as it should be at `file`, if it can be edited. */
async function editedLayout(
  setup: Setup,
  plan: Plan,
  old: string,
  file: string,
): Promise<string | undefined> {
  const source = await plan.read(old)
  const layout = source && findLayout(source)
  if (!layout || (old !== file && hasOtherPaths(source))) return undefined
  return editScript(source, (editor, imports) => {
    if (old === file) renameRouteTypes(editor)
    else moveUnderLang(editor)
    editLayout({ editor, imports }, layout, { setup, files: nextFiles(setup), file })
  })
}

/** The home page of a new app, which has no other route. More routes would have links that a move breaks. */
async function movablePage(setup: Setup, plan: Plan, next: AppRouter): Promise<Script | undefined> {
  const [page, rival] = next.routesOutside.filter((file) => file !== next.layout)
  const isHome = !!page && dirname(page) === next.appDir && /^page\.[jt]sx?$/.test(basename(page))
  if (!isHome || rival || next.proxy || next.isExported || existsSync(join(next.appDir, '[lang]')))
    return undefined
  // Tests count here too.
  const scripts = sourceFiles(setup.src).filter((file) => /\.m?[jt]sx?$/.test(file))
  if (scripts.some((file) => IMPORTS_ROUTE_FILE.test(readFileSync(file, 'utf8')))) return undefined
  const source = await plan.read(page)
  return source && !hasOtherPaths(source) ? source : undefined
}

export async function planAppRouter(
  setup: Setup,
  plan: Plan,
  next: AppRouter,
  canProvide: boolean,
): Promise<void> {
  const files = nextFiles(setup)
  const langDir = join(next.appDir, '[lang]')
  const file = next.layout
    ? join(langDir, basename(next.layout))
    : newScript(setup, 'app/[lang]/layout', true)
  const layout = next.layout && (await editedLayout(setup, plan, next.layout, file))
  const isInPlace = next.layout === file
  const page = isInPlace ? undefined : await movablePage(setup, plan, next)
  const isDone = !!layout && canProvide && (isInPlace || !!page)

  if (isDone && page) {
    plan.move(next.layout!, file, layout, 'the provider, around every page')
    plan.move(page.file, join(langDir, basename(page.file)), editScript(page, moveUnderLang), 'the home page')
  } else if (isDone) plan.edit(file, layout, 'the provider, around every page')
  else if (!isInPlace) {
    plan.leave(
      `Move the layout, pages and route folders of ${plan.shown(next.appDir)} into ${plan.shown(langDir)}. ` +
        'Leave api and the icons where they are. Then run this again, or paste the files below.',
    )
  }

  // Until a layout is under `[lang]`, Next has no root parameter of that name, and this file would fail a build.
  if (isDone || isInPlace)
    plan.create(files.getLang, getLangCode(setup, files), 'the text for Server Components')
  else plan.leaveFile(files.getLang, getLangCode(setup, files))
  if (!isDone) {
    const why = layout ? undefined : 'Keep what your own layout has, such as its styles and metadata.'
    plan.leaveFile(file, layout || layoutCode(setup, files, file), why)
  }
  planProxy(setup, plan, next, isDone && (!!page || !next.routesOutside.length))
  if (isDone && !setup.isFirstCatalog)
    plan.leave('Show the select box where it belongs:', '<LanguageSelect />')
}

export function planPagesRouter(setup: Setup, plan: Plan, next: NextApp): void {
  const files = nextFiles(setup)
  const page = newScript(setup, 'pages/[lang]/index', true)
  plan.leave(
    `Move your pages into ${plan.shown(dirname(page))}. Give each its language, as "Pages Router" in docs/next.md shows:`,
    `import { routing } from '${importPath(setup, page, files.routing)}'`,
    'export const getStaticPaths = routing.getStaticPaths',
    'export const getStaticProps = routing.withLang()',
  )
  const app = newScript(setup, 'pages/_app', true)
  plan.leaveFile(app, pagesAppCode(setup, files, app), 'Keep what your own has, such as its styles.')
  planProxy(setup, plan, next, false)
}
