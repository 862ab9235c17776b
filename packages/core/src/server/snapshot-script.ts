import { SNAPSHOT_ID } from '../detect/read-snapshot.js'

/**
 * Puts JSON in a page, for `readSnapshot`. Any text is safe in it, and it is data, not a script that a
 * Content-Security-Policy would have to allow.
 *
 * @example
 * `<body><div id="root">${html}</div>${snapshotScript(store.snapshot)}</body>`
 */
export function snapshotScript(snapshot: object, id = SNAPSHOT_ID): string {
  const json = JSON.stringify(snapshot).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  const attribute = id.replace(/["&<]/g, (character) => `&#${character.charCodeAt(0)};`)
  return `<script type="application/json" id="${attribute}">${json}</script>`
}
