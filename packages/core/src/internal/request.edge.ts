// What an edge server has in place of request.ts.
export { requestLang } from '../root/lang/request/request-lang.js'
