import { decode } from '../detect/saved-format.js'
import type { Intl } from '../root/lang/intl.js'
import { IntlError } from '../root/error/intl-error.js'
import type { Messages } from '../root/catalog/messages.js'
import { fromAcceptLanguage, fromCookie, type RequestSource } from '../server/request-sources.js'
import type { LangOptions } from '../store/lang-options.js'
import { createSelectors } from '../store/selectors.js'
import { redirectToLanguage, type ProxyRequest } from './redirect-to-language.js'
import { withLang, type PageContext, type PageResult, type ResultWithLang } from './with-lang.js'

/** What `createLangRouting` returns. It holds no request's state, and can be destructured. */
export interface LangRouting<T extends Messages, Code extends string, Req = ProxyRequest> {
  /**
   * For `proxy.ts`. Redirects a path with no language to the visitor's, and lets the others pass.
   *
   * @example
   * export const proxy = routing.proxy // /about?a=1 → /fr/about?a=1
   */
  proxy(request: Req): Promise<Response | undefined>
  /**
   * Lists every language, for `app/[lang]/layout.tsx`.
   *
   * @example
   * export const generateStaticParams = routing.generateStaticParams
   */
  generateStaticParams(): { lang: string }[]
  /**
   * Lists every language, for a page under `pages/[lang]/` that has no other parameter.
   *
   * @example
   * export const getStaticPaths = routing.getStaticPaths
   */
  getStaticPaths(): { paths: { params: { lang: string } }[]; fallback: false }
  /**
   * The messages for a `[lang]` segment, with every namespace. `undefined` unless it is a declared code.
   *
   * @example
   * const lang = (await routing.loadLang((await params).lang)) ?? notFound()
   */
  loadLang(segment: string | undefined): Promise<Intl<T, Code> | undefined>
  /**
   * Wraps `getStaticProps` or `getServerSideProps`, which gets the messages as a second argument. Its
   * props gain `pageLang`, and the rest of its result is kept. An unknown language is a 404.
   *
   * @example
   * export const getStaticProps = routing.withLang((context, lang) => ({ props: { title: lang.title() } }))
   */
  withLang<Context extends PageContext = PageContext, Result extends PageResult = { props: object }>(
    getProps?: (context: Context, lang: Intl<T, Code>) => Result | Promise<Result>,
  ): (context: Context) => Promise<ResultWithLang<Result>>
}

function refuseChange(): never {
  throw new IntlError('FIXED_LANGUAGE', 'Requests share this Intl. Call loadLang() for another language.')
}

/**
 * The server's side of a Next.js app whose paths start with `[lang]`, for either router. `sources` decide
 * where the proxy redirects: by default the cookie, then `Accept-Language`.
 *
 * @example
 * export const routing = createLangRouting({ languages, timeZone: 'UTC' })
 */
export function createLangRouting<
  T extends Messages,
  Code extends string,
  Req extends ProxyRequest = ProxyRequest,
>({
  sources = [fromCookie(), fromAcceptLanguage()],
  ...options
}: Pick<LangOptions<T, Code>, 'languages' | 'timeZone' | 'region'> & {
  sources?: readonly RequestSource<Req>[]
}): LangRouting<T, Code, Req> {
  const { languages, loadedLang } = createSelectors(options as LangOptions, refuseChange)
  const { timeZone, region } = options
  if (!languages.languageMap.default) {
    throw new IntlError(
      'INVALID_CATALOG',
      "The default language needs a code to stand in URLs, as in new LanguageMap(en, 'en').",
    )
  }

  const generateStaticParams = (): { lang: string }[] =>
    languages.languageMap.availables.map((lang) => ({ lang }))

  async function loadLang(segment = ''): Promise<Intl<T, Code> | undefined> {
    // The App Router leaves parameters percent-encoded.
    const code = decode(segment)
    // Another spelling would be a second URL for the same page.
    if (!languages.languageMap.availables.includes(code)) return undefined
    await languages.load(code, ...languages.maps.keys())
    return loadedLang({ preferences: [code], timeZone, region }) as Intl<T, Code>
  }

  return {
    proxy: (request) => redirectToLanguage(request, languages.languageMap, sources),
    generateStaticParams,
    getStaticPaths: () => ({ paths: generateStaticParams().map((params) => ({ params })), fallback: false }),
    loadLang,
    withLang: (getProps) => withLang(loadLang, getProps as never) as never,
  }
}
