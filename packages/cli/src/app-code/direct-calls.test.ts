import { expect, test } from 'vitest'
import { findDirectCalls } from './direct-calls.js'
import { parseCode } from './parse-code.js'
import { syntaxOf } from './syntax.js'

const MESSAGES = ['title', 'a/b', 'flat.key']

/** The text of each path that was found. */
async function found(body) {
  const code = `function Component(props, x) { ${body} }`
  const parsed = await parseCode('a.js', code)
  expect(parsed.errors).toEqual([])
  const calls = findDirectCalls(syntaxOf(parsed), (path) => MESSAGES.includes(path.join('/')))
  return calls.map(({ start, end }) => code.slice(start, end))
}

test.each([
  ['useLang().title()', '.title'],
  ['const t = useLang$1(); t.a.b({ n: 1 })', '.a.b'],
  ['var t = useLang(); return () => t.title?.()', '.title'],
  [`const t = useLang(); t['flat.key']()`, `['flat.key']`],
  ['const t = useLang(); rich(t.a.b, {})', '.a.b'],
])('%s is a direct call', async (code, path) => {
  expect(await found(code)).toEqual([path])
})

test.each([
  'props.lang.title()',
  'lang.title()',
  'const { lang } = props; lang.title()',
  'x.useLang().title()',
  'const useLang = props.hook; useLang().title()',
  'let lang = useLang(); lang = x; lang.title()',
  'let lang = useLang(); for (lang of x) lang.title()',
  'x.title(); var x = useLang()',
  'const lang = x ?? useLang(); lang.title()',
  'const { lang = useLang() } = props; lang.title()',
  'const [lang] = useLang(); lang.title()',
  'const lang = useLang(); x.map((lang) => lang.title())',
  'const lang = useLang(); lang.title = x',
  'const lang = useLang(); lang?.title()',
  'const lang = useLang(); (lang.a).b()',
  'const lang = useLang(); lang[title]()',
  'const lang = useLang(); lang.flat.key()',
  'const lang = useLang(); f(lang.a)',
])('%s is none', async (code) => {
  expect(await found(code)).toEqual([])
})
