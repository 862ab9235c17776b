import type { Intl } from '@intl-state/core'
import {
  fromAcceptLanguage,
  fromCookie,
  fromPath,
  fromQuery,
  languageMiddleware,
  languageRoute,
} from '@intl-state/core/server'
import { languageMap } from 'example-content/languages'
import express, { type ErrorRequestHandler, type Express, type Request } from 'express'
import { STATUS_CODES } from 'node:http'
import { fileURLToPath } from 'node:url'
import { routeOf, type Page } from '../page.js'
import { renderDocument, type Rendered } from './document.js'

/** Renders the app for one request. */
export type Render = (lang: Intl, page: Page) => Rendered

const ROUTES = ['/', '/about']
const ONE_YEAR = 365 * 24 * 60 * 60 * 1000

// Set this to serve the languages from another origin, such as nginx or a CDN.
export const langUrl = process.env.LANGUAGES_URL ?? '/lang'
const policy = `default-src 'self'${URL.canParse(langUrl) ? ` ${new URL(langUrl).origin}` : ''}`

/** Answers a request that Express could not read in plain text, and keeps stack traces out of the page. */
const plainErrors: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error)
  const status: number = error.status ?? 500
  if (status >= 500) console.error(error)
  response.status(status).type('text').send(STATUS_CODES[status])
}

export function createApp(render: Render): Express {
  const app = express().disable('x-powered-by')
  app.use((_request, response, next) => {
    response.set({ 'Content-Security-Policy': policy, 'X-Content-Type-Options': 'nosniff' })
    next()
  })
  app.use(languageRoute(new URL('.', import.meta.resolve('example-content/languages'))))
  app.use(express.static(fileURLToPath(new URL('public', import.meta.url))))

  app.get(
    [...ROUTES, ...languageMap.availables.flatMap((code) => prefixed(code))],
    languageMiddleware(languageMap, {
      sources: [fromQuery(), fromPath(), fromCookie(), fromAcceptLanguage()],
      // The browser hydrates in this zone, and then changes to its own.
      timeZone: 'UTC',
    }),
    (request, response) => {
      const { lang } = request as Request & { lang: Intl }
      const page = { route: routeOf(request.path), now: Date.now(), langUrl }
      response.set('Cache-Control', 'no-cache').send(renderDocument(lang, page, render(lang, page)))
    },
  )

  // The select box's form, when JavaScript is off.
  app.post(ROUTES, express.urlencoded({ limit: '1kb' }), (request, response) => {
    const code = `${request.body?.lang}`
    if (languageMap.contains(code)) response.cookie('lang', code, { maxAge: ONE_YEAR, sameSite: 'lax' })
    response.redirect(303, routeOf(request.path))
  })

  app.use((_request, response) => response.status(404).type('text').send('Not found'))
  return app.use(plainErrors)
}

/** `/fr_ca`, `/fr-CA/about` and so on. Express matches paths in any case. */
function prefixed(code: string): string[] {
  return [code, code.replaceAll('_', '-')].flatMap((spelling) => [`/${spelling}`, `/${spelling}/about`])
}
