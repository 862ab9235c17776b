import type { Handoff } from './format.js'

/** JSON has no mark for a doubtful translation, so one is given in the notes and its place is left empty. */
export function writeJson({ units }: Handoff): string {
  // One at a time, or ids that are numbers would move to the front.
  const lines = units.map(({ id, source, translation, isFuzzy, notes }) => {
    const description = [...notes, ...(isFuzzy ? [`It was: ${translation}`] : [])].join('\n') || undefined
    const unit = JSON.stringify({ source, description, translation: isFuzzy ? '' : translation }, null, 2)
    return `  ${JSON.stringify(id)}: ${unit.replaceAll('\n', '\n  ')}`
  })
  return `{\n${lines.join(',\n')}\n}\n`
}
