import { joinKey, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { mapTree, type Group } from '@intl-state/cli/internal/build'
import { namesIn, type Needs } from './needs.js'

/** The part of the default's catalog that a piece has. */
export function selectMessages(defaults: Group, needs: Needs, index: KeyIndex): Group {
  const names = namesIn(needs, index)
  return mapTree(defaults, (message, path) => (names.has(path.reduce(joinKey)) ? message : undefined))
}
