const COUNT = /\{(n|count)\}/
const SINGULAR_START = /^(an?|one|no|[01]|\{n\}|\{count\})\s/i

function stemsOf(text: string): string[] {
  const words = text.replace(/\{\w+\}/g, '').match(/\p{L}{3,}/gu) ?? []
  return words.map((word) => word.slice(0, 3).toLowerCase())
}

/**
 * Whether a text is a plural as Vue I18n writes one: `One cup | {n} cups`, or `cup | cups`. A page title such as
 * `Inbox | {count} unread` has the same sign, so the forms must also look like forms of one phrase.
 */
export function isPipedPlural(text: string): boolean {
  const forms = text.split('|').map((form) => form.trim())
  if (forms.length < 2 || forms.length > 6 || !forms.every(Boolean)) return false
  const [first, last] = [forms[0]!, forms.at(-1)!]
  const stems = new Set(stemsOf(last))
  const sharesWord = stemsOf(first).some((stem) => stems.has(stem))
  if (COUNT.test(last)) return sharesWord || SINGULAR_START.test(first)
  const differsInEnding =
    last !== first && last.startsWith(first.slice(0, -1)) && last.length <= first.length + 3
  return sharesWord && differsInEnding
}
