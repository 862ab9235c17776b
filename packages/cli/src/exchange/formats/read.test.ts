import { expect, test } from 'vitest'
import { readFolder, summaries } from '../../fixtures/project.js'
import { poFile, returning, xliffFile } from '../fixtures/translator.js'

const files = {
  'en.json': { a: 'Price', b: 'Hi {name}', c: 'constructor', 'Sign in': 'Sign in' },
  'fr.json': {},
}
const TEXT = 'Prix d’été & €'
const po = (msgstr, options) => poFile(`msgctxt "a"\nmsgid "Price"\nmsgstr ${msgstr}`, options)
const unit = (target, id = 'a', source = 'Price') =>
  `<trans-unit id="${id}"><source>${source}</source>${target}</trans-unit>`
const xliff = (text, options) => xliffFile(unit(`<target>${text}</target>`), options)
const windows1252 = (text) => Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1')

async function merged(name, content) {
  const app = returning(files, { [name]: content })
  return { ...(await app.merge()), fr: app.json('fr.json') }
}

const CLEAN = {
  'fr.po': po(`"${TEXT}"`),
  'fr.xlf': xliff(TEXT.replace('&', '&amp;')),
  'fr.json': JSON.stringify({ a: { source: 'Price', translation: TEXT } }, null, 2),
}
const SAVED = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a blank first line and no last': (text) => `\n${text.trimEnd()}`,
}

test.each([
  ...Object.entries(CLEAN).flatMap(([name, text]) =>
    Object.entries(SAVED).map(([how, save]) => [name, how, save(text)]),
  ),
  ['fr.po', 'wrapped lines', po('""\n"Prix d’"\n  "été & €"')],
  ['fr.po', 'octal and hexadecimal escapes', po('"Prix d’\\303\\251t\\xc3\\xa9 & €"')],
  ['fr.po', 'a declared charset', windows1252(po(`"${TEXT}"`, { charset: 'CP1252' }))],
  ['fr.po', "a template's charset", po(`"${TEXT}"`, { charset: 'CHARSET' })],
  ['fr.po', 'no header', `msgctxt "a"\nmsgid "Price"\nmsgstr "${TEXT}"`],
  [
    'fr.po',
    'an obsolete entry',
    `${CLEAN['fr.po']}\n#, fuzzy\n#~ msgctxt "b"\n#~ msgid "Hi"\n#~ msgstr "Vieux"\n`,
  ],
  ['fr.xlf', 'a declared charset', windows1252(xliff('Prix d’été &amp; €', { charset: 'windows-1252' }))],
  ['fr.xlf', 'UTF-16 declared for UTF-8', xliff('Prix d’été &amp; €', { charset: 'utf-16' })],
  ['fr.xlf', 'references', xliff('Prix d&#8217;&#xE9;t&#233; &amp; &#x20AC;')],
  ['fr.xlf', 'CDATA and a comment', xliff('Prix <!-- sic --><![CDATA[d’été & €]]>')],
  ['fr.xlf', 'a formatter’s lines', xliff('\n    Prix d’été\n    &amp; €\n  ')],
  [
    'fr.xlf',
    'segments',
    xliff('<mrk mtype="seg" mid="1">Prix d’été</mrk> <mrk mtype="seg" mid="2">&amp; €</mrk>'),
  ],
  ['fr.xlf', 'a prefix', CLEAN['fr.xlf'].replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns', 'xmlns:x')],
  [
    'fr.xlf',
    'a DTD that is not there',
    xliff('Prix d’été &amp; €', { doctype: '<!DOCTYPE xliff SYSTEM "xliff.dtd">' }),
  ],
  [
    'fr.XLIFF',
    'a group and a suggestion',
    xliffFile(
      `<group>${unit('<alt-trans><target>Non</target></alt-trans><target>Prix d’été &amp; €</target>')}</group>`,
    ),
  ],
])('%s reads with %s', async (name, _, content) => {
  const { fr, problems } = await merged(name, content)
  expect([fr, problems]).toEqual([{ a: TEXT }, []])
})

const LAUGHS = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('')

test.each([
  ['fr.po', po('"Prix'), /fr\.po:8: error: Broken PO: End-of-line within string/],
  ['fr.po', po('"Le "prix""'), /fr\.po:8: error: Broken PO/],
  ['fr.po', poFile('msgctxt "a"\nmsgid "Price"'), /fr\.po:7: error: Broken PO/],
  ['fr.po', '', /holds no PO entry/],
  ['fr.po', windows1252(po('"été"')), /fr\.po:8: error: The file is not UTF-8/],
  ['fr.po', po('"été"', { charset: 'ISO-8859-1' }), /declares the charset ISO-8859-1, but reads as UTF-8/],
  ['fr.po', po('"x"', { charset: 'EBCDIC' }), /EBCDIC, which is not known/],
  ['fr.xlf', CLEAN['fr.xlf'].slice(0, -20), /Broken XML/],
  ['fr.xlf', xliff('a&nbsp;b'), /fr\.xlf:4: error: &nbsp; is not one of XML's own/],
  ['fr.xlf', xliff('&e30;', { doctype: `<!DOCTYPE xliff [<!ENTITY e0 "ha">${LAUGHS}]>` }), /&e30; is not/],
  [
    'fr.xlf',
    xliff('&e;', { doctype: '<!DOCTYPE xliff [<!ENTITY e SYSTEM "../locale/en.json">]>' }),
    /&e; is not/,
  ],
  ['fr.xlf', xliffFile(`${'<group>'.repeat(40)}${'</group>'.repeat(40)}`), /nested over 32/],
  ['fr.xlf', '<xliff version="3.0"/>', /It is XLIFF 3\.0.*XLIFF 1\.2 or 2/],
  ['fr.json', '{ "a": "Un", "a": "Deux" }', /also on line 1/],
])('a broken %s stops the merge: %#', async (name, content, reason) => {
  const app = returning(files, { 'de.json': { a: 'Preis' }, [name]: content })
  const before = readFolder(app.dir)
  await expect(app.merge()).rejects.toThrow(reason)
  expect(readFolder(app.dir)).toEqual(before)
})

test('a PO entry with no context is found by its msgid, as a key or as source text', async () => {
  const entries = {
    a: 'Prix',
    'Hi {name}': 'Salut {name}',
    constructor: 'constructeur',
    'Sign in': 'Entrer',
    Gone: 'Parti',
  }
  const body = Object.entries(entries).map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`)
  const { fr, problems } = await merged('fr.po', poFile(body.join('\n')))
  expect(fr).toEqual({ a: 'Prix', b: 'Salut {name}', c: 'constructeur', 'Sign in': 'Entrer' })
  expect(problems).toMatchObject([{ code: 'STALE_KEY', key: 'Gone', line: 18 }])
})

test("fuzzy entries and gettext's plurals are listed, and not merged", async () => {
  const body = `#, fuzzy, no-wrap\nmsgctxt "a"\nmsgid "Price"\nmsgstr "Prix"\n
msgctxt "b"\nmsgid "Hi {name}"\nmsgid_plural "Hi all"\nmsgstr[0] "Salut {name}"`
  const { fr, problems } = await merged('fr.po', poFile(body))
  expect([fr, ...problems.map(({ message }) => message)]).toEqual([
    {},
    expect.stringContaining('fuzzy'),
    expect.stringContaining('plural'),
  ])
})

test.each([
  ['<target state="final">Salut <ph id="1">{name}</ph></target>', 'Salut {name}', []],
  ['<target>Salut <x id="1" equiv-text="{name}"/></target>', 'Salut {name}', []],
  ['<target>Salut {name} <x id="1"/></target>', undefined, ['fr NOT_MERGED b']],
  ['<target><b>Salut</b> {name}</target>', undefined, ['fr NOT_MERGED b']],
  ['<target state="needs-review-translation">Salut {name}</target>', undefined, ['fr NOT_MERGED b']],
  ['<target state-qualifier="fuzzy-match">Salut {name}</target>', undefined, ['fr NOT_MERGED b']],
  ['<target state="new">Hi {name}</target>', undefined, []],
  ['', undefined, []],
])('the XLIFF target %s gives %s', async (target, text, listed) => {
  // A serial number for an id, so it is found by its source.
  const { fr, problems } = await merged('fr.xlf', xliffFile(unit(target, '7', 'Hi {name}')))
  expect([fr.b, summaries(problems)]).toEqual([text, listed])
})
