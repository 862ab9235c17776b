import { isSmall } from '../format/counts.js'
import { readArgument, type Render } from './render.js'

interface Sentence {
  render: Render
  locale: string
  region: string | undefined
  text: string
}

const COUNTS = 128
const SLOTS = 4096

// Every plural shares these slots, so a catalog's size does not add to them. Where two want one slot, the
// later call has it.
const sentences: (Sentence | undefined)[] = []
let plurals = 0

/** Remembers, for small counts, the text of a plural that depends on nothing but its argument `name`. */
export function rememberSentences(name: string, render: Render): Render {
  // An odd step: once the slots wrap around, the commonest counts of two plurals still lie apart.
  const start = plurals++ * (COUNTS + 3)
  return (values, context) => {
    const count = readArgument(values, name)
    if (!isSmall(count, COUNTS)) return render(values, context)
    const slot = (start + count) & (SLOTS - 1)
    const { locale, region } = context
    const known = sentences[slot]
    if (known?.render === render && known.locale === locale && known.region === region) return known.text
    const text = render(values, context)
    sentences[slot] = { render, locale, region, text }
    return text
  }
}
