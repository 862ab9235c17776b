import { DOMParser, type Element } from '@xmldom/xmldom'
import { invalidFile, type CatalogError } from '../../../catalog-error.js'
import { readDeclared } from '../read-declared.js'

const CHARSET = /^\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w-]+)/
const MOST_PREFIXES = 50

function brokenXml(file: string, reason: string, line?: number): CatalogError {
  const [, entity] = /^entity not found:(.*)/.exec(reason) ?? []
  if (entity) {
    const message = `${entity} is not one of XML's own entities, and no other is expanded.`
    return invalidFile(file, message, 'Write the text itself, or a number such as &#160;.', line)
  }
  const fix = 'Check that it is not cut short, and that text has &lt; for < and &amp; for &.'
  return invalidFile(file, `Broken XML: ${reason.slice(0, 200)}.`, fix, line)
}

/** Some tools use a prefix without declaring it. Elements are found by their own names, so any namespace will do. */
function anyNamespaces(text: string): Record<string, string> {
  const prefixes = new Set<string>()
  for (const [, ofElement, ofAttribute] of text.matchAll(/<(\w{1,20}):|\s(\w{1,20}):[\w-]{1,50}=["']/g)) {
    if (prefixes.size < MOST_PREFIXES) prefixes.add(ofElement ?? ofAttribute!)
  }
  const free = [...prefixes].filter((prefix) => !prefix.startsWith('xml'))
  return Object.fromEntries(free.map((prefix) => [prefix, `urn:${prefix}`]))
}

/** Reads a file's root element. The parser fetches nothing, and expands no entity that a file declares. */
export function readXml(file: string): Element {
  const { text } = readDeclared(file, CHARSET)
  let failure: CatalogError | undefined
  const parser = new DOMParser({
    xmlns: anyNamespaces(text),
    // By default it follows XML 1.1, where U+2028 in a message would become a line feed.
    normalizeLineEndings: (xml) => xml.replace(/\r\n?/g, '\n'),
    onError(_level, reason, context) {
      if (reason.startsWith('Unicode replacement character')) return
      failure ??= brokenXml(file, reason, context?.locator?.lineNumber)
      throw failure
    },
  })
  try {
    return parser.parseFromString(text.replace(/^\s+(?=<\?xml)/, ''), 'text/xml').documentElement!
  } catch (error) {
    throw failure ?? brokenXml(file, (error as Error).message)
  }
}
