import fc from 'fast-check'
import { expect, test } from 'vitest'
import { untranslatedApp } from './fixtures/untranslated-app.js'

const pick = fc.constantFrom
const joined = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''))

// No other piece has the word "tea", so it shows where text was left in the code.
const WORD = pick(' tea ', ' Green tea. ', '\n    tea\n    ')
const SPACE = pick(' ', '  ', '\n', '\n    ', ' \n\n  ', '\t', '\r\n  ', '\u00a0')
const SIGN = pick("'", "''", '#', '.', ',', '(', ')', 'é', '茶', '🍵', '5', '|', 'x')
const ENTITY = pick(
  ...'&nbsp; &amp; &lt;b&gt; &lt;/ &#123; &#x7D; &#32; &#10; &apos; &quot; &check; &lang; &amp;amp; &copy &'.split(
    ' ',
  ),
)
const STRING = joined(fc.oneof(SIGN, pick('{', '}', '<b>', '</', ' ', '\n', '\\', '&amp;', ' tea ')), 5).map(
  (text) => JSON.stringify(text),
)
const VALUE = pick(
  'name',
  'count',
  'nothing',
  'no',
  'node',
  'user.name',
  'user?.age',
  'list.length',
  'list.map(String)',
)
const TEST = pick('no', '!no', 'count', 'name', 'count > 5', 'nothing')

const { string } = fc.letrec((tie) => ({
  string: fc.oneof(
    { maxDepth: 2 },
    STRING,
    fc.tuple(SIGN, VALUE, SIGN).map(([before, value, after]) => `\`A tea ${before}\${${value}}${after}\``),
    fc.tuple(VALUE, STRING, VALUE).map((sides) => sides.join(' + ')),
    fc.tuple(TEST, tie('string'), tie('string')).map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
    fc
      .tuple(TEST, pick('&&', '||', '??'), tie('string'))
      .map(([test, sign, right]) => `((${test}) ${sign} ${right})`),
  ),
}))

const ATTRIBUTE = fc.oneof(
  pick('', '', ' className="note"'),
  joined(fc.oneof(SIGN, ENTITY, pick('{', '}', '<i>', '\\n', ' ', ' tea ')), 4).map(
    (text) => ` title="${text}"`,
  ),
  string.map((code) => ` title={${code}}`),
)

const { element } = fc.letrec((tie) => ({
  child: fc.oneof(
    { maxDepth: 4 },
    { arbitrary: joined(fc.oneof(WORD, SPACE, SIGN, ENTITY), 4), weight: 4 },
    pick("{' '}", '{/* note */}', '<br />', '<Icon />', '<code>{"{a}"}</code>', '<>{name}</>', '{yes}'),
    fc.oneof(VALUE, string).map((code) => `{${code}}`),
    { arbitrary: tie('element'), weight: 2 },
    fc.tuple(TEST, tie('element')).map(([test, element]) => `{${test} && ${element}}`),
  ),
  element: fc
    .tuple(pick('b', 'a', 'span', 'div', 'Link', 'Link'), ATTRIBUTE, joined(tie('child'), 5))
    .map(([name, attribute, children]) => `<${name}${attribute}>${children}</${name}>`),
}))

const HEAD = `const Icon = () => <svg />
const Link = ({ title, children }) => <u title={title}>{children}</u>
`
const PROPS = { name: "O'{x}", count: 0, no: false, user: { name: '<i>', age: 1234.5 }, list: [1, 2] }

test.each([
  ['jsx', 26, 'no'],
  ['tsx', 62, 'true'],
])(
  'generated JSX renders the same HTML after extract, and is all translated: %s',
  async (extension, seed, yes) => {
    const views = fc.sample(element, { seed, numRuns: 120 })
    const components = views.map(
      (jsx, at) => `export function View${at}({ name, count, nothing, no, user, list }) {
  const [node, yes] = [<i>1</i>, ${yes}]
  return ${jsx}
}\n`,
    )
    const files = Object.fromEntries(
      components.map((code, at) => [`src/view${at}.${extension}`, HEAD + code]),
    )
    const app = untranslatedApp({
      ...files,
      'src/all.js': views.map((_, at) => `export * from './view${at}'`).join('\n'),
    })
    const before = await app.open('src/all.js')
    const { problems } = await app.extract()
    const after = await app.open('src/all.js')

    expect(problems).toEqual([])
    expect(after.problems.filter(({ severity }) => severity === 'error')).toEqual([])
    for (const [at, jsx] of views.entries()) {
      const code = `${jsx}\n\n${app.text(`src/view${at}.${extension}`)}`
      expect(after.html(`View${at}`, PROPS), code).toBe(before.html(`View${at}`, PROPS))
      expect(after.html(`View${at}`, PROPS, 'en-XA'), code).not.toContain(' tea')
    }
    expect(await app.check()).toEqual([])
  },
)
