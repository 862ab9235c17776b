import { IntlError } from '../root/error/intl-error.js'
import type { LangSnapshot } from '../store/lang-state.js'

export const SNAPSHOT_ID = 'lang-snapshot'

/**
 * Reads what `snapshotScript` put in the page.
 *
 * @example
 * const store = new LangStore({ languages, snapshot: readSnapshot() })
 */
export function readSnapshot<T extends object = LangSnapshot>(id = SNAPSHOT_ID): T {
  // By tag too, so that an element made from users' content cannot pose as the snapshot.
  const script = [...document.scripts].find((script) => script.id === id)
  if (!script) {
    throw new IntlError('NO_SNAPSHOT', `The page has no snapshot "${id}". Put snapshotScript() in its HTML.`)
  }
  return JSON.parse(script.text)
}
