import type { Element } from '@xmldom/xmldom'
import { invalidFile } from '../../../catalog-error.js'
import { MAX_DEPTH } from '../../../limits.js'
import type { Entry } from '../format.js'
import { attributeOf, childrenOf } from './elements.js'
import { readUnit1 } from './read-unit-1.js'
import { readUnit2 } from './read-unit-2.js'
import { readXml } from './read-xml.js'
import { EXPORTED_ORIGINAL } from './write-xliff.js'

export function readXliff(file: string): Entry[] {
  const root = readXml(file)
  const version = root.getAttribute('version') ?? '1.2'
  if (root.localName !== 'xliff' || !/^[12]\b/.test(version)) {
    const found = root.localName === 'xliff' ? `XLIFF ${version}` : `XML with the root <${root.tagName}>`
    throw invalidFile(file, `It is ${found}, which is not read.`, 'Have the tool save it as XLIFF 1.2 or 2.')
  }

  function unitsIn(parent: Element, depth = 0): Element[] {
    if (depth > MAX_DEPTH) {
      throw invalidFile(file, `Groups are nested over ${MAX_DEPTH} deep.`, 'Flatten them.', parent.lineNumber)
    }
    return childrenOf(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
      child.localName!.endsWith('unit') ? child : unitsIn(child, depth + 1),
    )
  }

  return childrenOf(root, 'file').flatMap((part) => {
    const original = attributeOf(part, 'original')
    const language = attributeOf(part, 'target-language') ?? attributeOf(root, 'trgLang')
    const isFromExport = original === EXPORTED_ORIGINAL
    return unitsIn(part).map((unit) => ({
      ...(unit.localName === 'unit' ? readUnit2(unit) : readUnit1(unit)),
      line: unit.lineNumber,
      origin: isFromExport ? undefined : original,
      isFromExport,
      language,
    }))
  })
}
