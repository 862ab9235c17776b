import { parseWeights } from './weighted-list.js'

/** Smallest first, which settles equal weights. */
const ENCODINGS = ['br', 'gzip', 'identity'] as const

export type Encoding = (typeof ENCODINGS)[number]

/** The encoding that an `Accept-Encoding` header weighs most (RFC 9110, 12.5.3), or none if it takes none. */
export function chooseEncoding(header: string): Encoding {
  const weights = new Map(parseWeights(header.toLowerCase()).map(({ value, weight }) => [value, weight]))
  const weightOf = (encoding: Encoding): number => weights.get(encoding) ?? weights.get('*') ?? 0
  const [best] = ENCODINGS.filter((encoding) => weightOf(encoding) > 0).sort(
    (a, b) => weightOf(b) - weightOf(a),
  )
  return best ?? 'identity'
}
