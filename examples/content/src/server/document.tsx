import type { Intl, LangSnapshot } from '@intl-state/core'
import { snapshotScript } from '@intl-state/core/server'
import { renderToStaticMarkup } from 'react-dom/server'
import { PAGE_ID, type Page } from '../page.js'

/** One request's app, rendered. */
export interface Rendered {
  html: string
  snapshot: LangSnapshot
  /** The language modules that the browser will need, to download beside the script. */
  preloads?: string[]
}

export function renderDocument(lang: Intl, page: Page, { html, snapshot, preloads = [] }: Rendered): string {
  const body = `<div id="root">${html}</div>${snapshotScript(snapshot)}${snapshotScript(page, PAGE_ID)}`
  return `<!doctype html>${renderToStaticMarkup(
    <html lang={lang.$locale} dir={lang.$dir}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${lang.welcome()} · intl-state`}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
        {preloads.map((url) => (
          <link key={url} rel="modulepreload" href={url} />
        ))}
        <script type="module" src="/client.js" />
      </head>
      <body dangerouslySetInnerHTML={{ __html: body }} />
    </html>,
  )}`
}
