import { DOMImplementation, XMLSerializer, type Element } from '@xmldom/xmldom'
import { standardSpelling } from '../../../catalogs/language-codes.js'
import type { Handoff } from '../format.js'

/** What an export calls its `<file>`. */
export const EXPORTED_ORIGINAL = 'messages'

const XLIFF = 'urn:oasis:names:tc:xliff:document:1.2'
// A reader turns these into line feeds, unless they are written as references.
const LINE_ENDS = /[\r\u0085\u2028\u2029]/g

export function writeXliff({ sourceLanguage, language, units }: Handoff): string {
  const document = new DOMImplementation().createDocument(XLIFF, '')

  /** `depth` is the element's own, by which its children are indented. */
  function element(name: string, attributes: object, content: string | Element[], depth = 0): Element {
    const made = document.createElementNS(XLIFF, name)
    const addText = (text: string): unknown => made.appendChild(document.createTextNode(text))
    for (const [key, value] of Object.entries(attributes)) if (value) made.setAttribute(key, value)
    if (typeof content === 'string') addText(content)
    else {
      for (const child of content) {
        addText(`\n${'  '.repeat(depth + 1)}`)
        made.appendChild(child)
      }
      addText(`\n${'  '.repeat(depth)}`)
    }
    return made
  }

  const body = units.map(({ id, source, translation, isFuzzy, notes }) => {
    // An empty target has no state, or whoever fills it in a text editor would have to change that too.
    // Poedit and Weblate both flag `needs-l10n`, while they show `needs-review-translation` as finished.
    const state = translation && (isFuzzy ? 'needs-l10n' : 'translated')
    const parts = [element('source', {}, source), element('target', { state }, translation)]
    if (notes.length) parts.push(element('note', { from: 'developer' }, notes.join('\n')))
    return element('trans-unit', { id, resname: id, 'xml:space': 'preserve' }, parts, 3)
  })
  const about = {
    original: EXPORTED_ORIGINAL,
    datatype: 'plaintext',
    'source-language': standardSpelling(sourceLanguage),
    'target-language': standardSpelling(language),
  }
  const root = element('xliff', { version: '1.2' }, [
    element('file', about, [element('body', {}, body, 2)], 1),
  ])
  const xml = new XMLSerializer().serializeToString(root)
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replace(LINE_ENDS, (end) => `&#${end.charCodeAt(0)};`)}\n`
}
