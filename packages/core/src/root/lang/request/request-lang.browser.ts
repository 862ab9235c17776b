/** What a browser's bundle has in place of request-lang.ts. A page needs no more tables than a map keeps. */
export const requestLang = undefined
