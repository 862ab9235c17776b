/** What a page has of the code for requests. It needs no more tables than a map keeps. */
export const requestLang = undefined
