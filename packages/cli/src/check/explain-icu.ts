// In order: the first that a text shows is taken for the cause.
const CAUSES: [sign: RegExp, explain: (found: string, name: string) => string][] = [
  [
    /(?<!(?:\b(?:zero|one|two|few|many|other)|=\d{1,9})\s{0,9})\{\{-?\s{0,9}([^{},\s]{1,99})[^{}]{0,99}\}\}/,
    (found, name) =>
      `${found} is i18next's syntax. Write {${name}}, or convert the folder with "intl-state import".`,
  ],
  [
    /<\/?(\d{1,9})\s?\/?>/,
    (_, name) =>
      `A tag's name starts with a letter. Write <tag${name}>…</tag${name}>, as "intl-state import" does.`,
  ],
  [
    /(?<!')<([a-z][\w.-]{0,99})\s{1,9}[\w-]{1,99}(?:=[^<>]{0,500})?>/i,
    (_, name) =>
      `A tag has no attributes. Write <${name}>…</${name}>, and set them on the element that the app passes.`,
  ],
]

function unclosedTag(text: string): string | undefined {
  const ends = new Set(text.match(/(?<=<\/)[\w.-]{1,99}(?=>)/g))
  return text.match(/(?<=(?<!')<)[a-z][\w.-]{0,99}(?=>)/gi)?.find((name) => !ends.has(name))
}

/** Says how to mend ICU that cannot be parsed. `reason` is the parser's. */
export function explainIcu(text: string, reason: string): string {
  if (/^it is (nested )?over/.test(reason)) return 'Split it into several messages.'
  if (reason.startsWith('missing other')) return 'Give each plural and select an "other" branch.'
  const isAboutTag = /\btag\b/.test(reason)
  for (const [sign, explain] of isAboutTag ? CAUSES.slice(1) : CAUSES.slice(0, 1)) {
    const [found, name] = sign.exec(text) ?? []
    if (found) return explain(found, name!)
  }
  const name = isAboutTag && unclosedTag(text)
  if (name) return `<${name}> has no end. Write <${name}></${name}> for an element, or '<'${name}> for text.`
  if (isAboutTag)
    return `Close each <tag> in the branch and the order that opened it, and quote a literal sign: '<'.`
  if (reason.startsWith('invalid argument type')) {
    return 'After the name, write number, date, time, plural, select or selectordinal, untranslated.'
  }
  return `Close each {, write a name in it with no spaces or signs, and quote a literal sign: '{'.`
}
