import type { Entry } from '../format.js'

/** A tool may cut a message into sentences. Its source and its target are then each a list of pieces. */
export interface Piece {
  text: string
  /** Which segment this is. Absent for what stands between segments. */
  segment?: string
}

// Chinese and Japanese put no space between sentences.
const NEEDS_NO_SPACE = /[\p{Script=Han}\u3000-\u30FF\uFF00-\uFFEF]/u

/** The two characters that meet at the end of each segment, where more text follows. */
function jointsOf(pieces: Piece[]): Map<string, string> {
  const joints = new Map<string, string>()
  const filled = pieces.filter(({ text }) => text)
  filled.forEach(({ text, segment }, at) => {
    const next = filled[at + 1]
    if (segment !== undefined && next) joints.set(segment, text.at(-1)! + next.text[0])
  })
  return joints
}

function runsTogether(source: Piece[], target: Piece[]): boolean {
  const sourceJoints = jointsOf(source)
  // A file that has not cut its source into segments does not show where the source's spaces are.
  const unmarked = source.some(({ segment }) => segment) ? '' : source.map(({ text }) => text).join('')
  return [...jointsOf(target)].some(
    ([segment, joint]) =>
      !/\s/.test(joint) && !NEEDS_NO_SPACE.test(joint) && /\s/.test(sourceJoints.get(segment) ?? unmarked),
  )
}

function lacksSegment(source: Piece[], target: Piece[]): boolean {
  const segmentsOf = (pieces: Piece[]): Piece[] => pieces.filter(({ segment }) => segment !== undefined)
  const [asked, given] = [segmentsOf(source), segmentsOf(target)]
  if (!given.length) return false
  if (!asked.length) return given.some(({ text }) => !text.trim())
  const done = new Set(given.filter(({ text }) => text.trim()).map(({ segment }) => segment))
  return asked.some(({ text, segment }) => text.trim() && !done.has(segment))
}

/** Finds what can go wrong when a message is translated one segment at a time. */
export function reviewSegments(source: Piece[], target: Piece[]): Pick<Entry, 'isPartial' | 'doubt'> {
  if (lacksSegment(source, target)) return { isPartial: true }
  if (!runsTogether(source, target)) return {}
  const message = 'Two of its segments have no space between them, although the source has one there.'
  return { doubt: { message, fix: 'Check that its sentences do not run together.' } }
}
