// The bundlers of edge servers follow the `browser` field too. Only a condition in `exports` tells them from a page's.
export { requestLang } from '@intl-state/core/internal/request'
