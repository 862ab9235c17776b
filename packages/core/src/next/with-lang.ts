import { decode } from '../detect/saved-format.js'
import type { AnyIntl } from '../root/lang/intl.js'

/**
 * The prop that `withLang` adds to a page's own.
 *
 * @example
 * <Html lang={pageLang.locale} dir={pageLang.dir}>
 */
export interface PageLang {
  /** As it was declared, and as it stands in the URL. */
  code: string
  /** A BCP 47 tag. */
  locale: string
  dir: 'ltr' | 'rtl'
}

/** What is used of the context of `getStaticProps` and `getServerSideProps`. */
export interface PageContext {
  params?: Record<string, string | string[] | undefined>
  /** Set by the `i18n` option of Next, which routes with no `[lang]` segment. */
  locale?: string
}

/** Its literal types keep those of an inline result from widening to what Next would refuse. */
export type PageResult = { revalidate?: number | boolean } & (
  | { props: object }
  // TypeScript widens `true` in an async function all the same. `ResultWithLang` narrows it again.
  | { notFound: boolean }
  | {
      redirect: {
        destination: string
        permanent?: boolean
        statusCode?: 301 | 302 | 303 | 307 | 308
        basePath?: false
      }
    }
)

export type ResultWithLang<Result> =
  | (Result extends { props: infer Props }
      ? Omit<Result, 'props'> & { props: Awaited<Props> & { pageLang: PageLang } }
      : Result extends { notFound: boolean }
        ? Omit<Result, 'notFound'> & { notFound: true }
        : Result)
  | { notFound: true }

export function withLang<Lang extends Pick<AnyIntl, '$locale' | '$dir'>>(
  loadLang: (code: string) => Promise<Lang | undefined>,
  getProps: (context: PageContext, lang: Lang) => PageResult | Promise<PageResult> = () => ({ props: {} }),
): (context: PageContext) => Promise<PageResult> {
  return async (context) => {
    const code = context.params?.lang ?? context.locale
    if (typeof code !== 'string') {
      throw new TypeError('withLang() found no language in this route. Put the page under pages/[lang]/.')
    }
    const lang = await loadLang(code)
    if (!lang) return { notFound: true }
    const result = await getProps(context, lang)
    // Next explains a missing result better than a failed property access would.
    const { props } = Object(result)
    if (!props) return result
    const pageLang: PageLang = { code: decode(code), locale: lang.$locale, dir: lang.$dir }
    // `getServerSideProps` may give its props as a promise.
    return { ...result, props: { ...(await props), pageLang } }
  }
}
