import { isReservedKey } from '@intl-state/core/internal/build'
import { COUNT, type Families, type Family } from './families.js'

/** Whether a key beside a plural is a text of its own, and not only the singular. */
function hasPlainText({ forms, plural }: Family): boolean {
  const plain = forms.get('')
  return plural === 'cardinal' && !!plain?.text.trim() && (!COUNT.test(plain.text) || forms.has('_one'))
}

/**
 * Settles where each message goes, where its key cannot stay as it is. A translation follows `model`.
 * `onMove` hears of each change that the app's code must follow.
 */
export function placeFamilies(
  families: Families,
  { model, isOwn }: { model?: Families; isOwn: boolean },
  onMove: (family: Family, message: string, fix: string) => void,
): void {
  const groups = new Set(
    [...families.values()].flatMap(({ path }) => path.map((_, at) => path.slice(0, at).join('\0'))),
  )

  function beside(path: string[], suffix: string): string[] {
    const moved = path.with(-1, path.at(-1) + suffix)
    return families.has(moved.join('.')) || groups.has(moved.join('\0')) ? beside(moved, '_') : moved
  }

  for (const [id, family] of families) {
    const original = model?.get(id)
    if (original) {
      Object.assign(family, { path: original.path, plainPath: original.plainPath })
      continue
    }
    // An ordinal keeps its suffix only where the key has a second meaning.
    const plain = id.replace(/_ordinal$/, '')
    if (family.plural === 'ordinal' && !families.has(plain) && !model?.has(plain)) {
      family.path = family.path.with(-1, family.path.at(-1)!.replace(/_ordinal$/, ''))
    }
    if (groups.has(family.path.join('\0'))) {
      family.path = beside(family.path, '_text')
      onMove(family, `A group has the same key, so it became "${family.path.join('.')}".`, 'Call it so.')
    }
    const reserved = family.path.findIndex((key, at) => isReservedKey(key, isOwn && !at))
    if (reserved >= 0) {
      const [start, rest] = [family.path.slice(0, reserved + 1), family.path.slice(reserved + 1)]
      family.path = [...beside(start, '_'), ...rest]
      onMove(family, `The key is reserved, so it became "${family.path.join('.')}".`, 'Call it so.')
    }
    if (!model && hasPlainText(family)) {
      family.plainPath = beside(family.path, '_plain')
      const message = `It is a plural too, so its text for a call with no count became "${family.plainPath.join('.')}".`
      onMove(family, message, 'Call that where there is no count.')
    }
  }
}
