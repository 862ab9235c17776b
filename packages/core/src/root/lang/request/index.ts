import * as request from './request-lang.js'

/** Absent from a page's bundle: the `browser` field of package.json replaces this file. */
export const requestLang: typeof request.requestLang | undefined = request.requestLang
