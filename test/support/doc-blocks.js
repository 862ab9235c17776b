import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '../..')

/**
 * The code blocks of a page of the manual. A first line such as `// locale/en.ts` names a block's file, and is no part
 * of its code. If the repository has that file, the block is a quotation from it.
 */
export function blocksOf(page) {
  const markdown = readFileSync(join(root, page), 'utf8')
  return [...markdown.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text], at) => {
    const [heading = '', name = `block-${at}.${language}`] =
      /^(?:\/\/|#|<!--) (\S+\.\w+)(?: -->)?\n/.exec(text) ?? []
    return {
      language,
      name,
      isNamed: !!heading,
      code: text.slice(heading.length),
      isQuote: !!heading && existsSync(join(root, name)),
    }
  })
}
