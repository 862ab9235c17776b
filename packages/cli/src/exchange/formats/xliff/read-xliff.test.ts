import { expect, test } from 'vitest'
import { summaries } from '../../../fixtures/project.js'
import { returning, xliffFile } from '../../fixtures/translator.js'

const SOURCE = 'Save. Then go.'
const files = {
  'en.json': { a: SOURCE, b: 'Hi <b>{name}</b>', title: 'Shop' },
  'en/settings.json': { title: 'Settings' },
  'fr.json': {},
}
const seg = (mid, text) => `<mrk mtype="seg" mid="${mid}">${text}</mrk>`
const CUT = `<seg-source>${seg(1, 'Save.')} ${seg(2, 'Then go.')}</seg-source>`
const unit = (rest, attributes = 'id="a"') =>
  `<trans-unit xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0" xmlns:mq="MQXliff" ${attributes}><source>${SOURCE}</source>${rest}</trans-unit>`
const inTrados = (conf) =>
  `<target>${seg(1, 'Oui')}</target><sdl:seg-defs><sdl:seg id="1" conf="${conf}"/></sdl:seg-defs>`

async function merged(name, content) {
  const app = returning(files, { [name]: content })
  const { changes, problems } = await app.merge()
  return [...changes.map(({ key, after }) => `${key}=${after}`), ...summaries(problems)]
}

const HELD = ['fr NOT_MERGED a']

test.each([
  [`<target>${seg(1, 'Un.')} ${seg(2, '')}</target>`, HELD],
  [`${CUT}<target>${seg(1, 'Un.')} ${seg(2, ' ')}</target>`, HELD],
  [`${CUT}<target>${seg(1, 'Un.')}</target>`, HELD],
  [`${CUT}<target>${seg(1, '')} ${seg(2, '')}</target>`, []],
  [`${CUT}<target>${seg(1, 'Un.')} ${seg(2, 'Deux.')}</target>`, ['a=Un. Deux.']],
  // Trados leaves an empty segment behind when a translator joins two.
  [
    `<seg-source>${seg(1, SOURCE)}${seg(2, '')}</seg-source><target>${seg(1, 'Un.')}${seg(2, '')}</target>`,
    ['a=Un.'],
  ],
  [`${CUT}<target>${seg(1, 'Un.')}${seg(2, 'Deux.')}</target>`, ['a=Un.Deux.', 'fr REVIEW a']],
  [`<target>${seg(1, 'Un.')}${seg(2, 'Deux.')}</target>`, ['a=Un.Deux.', 'fr REVIEW a']],
  [`${CUT}<target>${seg(1, '一。')}${seg(2, '二。')}</target>`, ['a=一。二。']],
  ['<target state="translated" state-qualifier="rejected-inaccurate">Oui</target>', HELD],
  ['<target state="translated" state-qualifier="fuzzy-match">Oui</target>', ['a=Oui']],
  [inTrados('RejectedTranslation'), HELD],
  [inTrados('RejectedSignOff'), HELD],
  [inTrados('Draft'), HELD],
  [inTrados('ApprovedTranslation'), ['a=Oui']],
  ['<undeclared:note other:kind="a"/><target>Oui</target>', ['a=Oui']],
  ['<target xml:lang="de">Ja</target>', HELD],
  ['<target xml:lang="fr-FR">Oui</target>', ['a=Oui']],
  [
    '<target><mrk mtype="x-sdl-deleted">Café <x id="1"/></mrk><mrk mtype="x-sdl-added">Thé</mrk></target>',
    ['a=Thé'],
  ],
  [
    '<target><mrk mtype="x-mq-tc" mq:tctype="del">Café</mrk><mrk mtype="x-mq-tc" mq:tctype="ins">Thé</mrk></target>',
    ['a=Thé'],
  ],
])('XLIFF 1.2 with %s gives %j', async (rest, expected) => {
  expect(await merged('fr.xlf', xliffFile(unit(rest)))).toEqual(expected)
})

test.each([
  ['fr.xlf.sdlxliff', 'id="0d7c3f7e-1b2a-4c5d-8e9f-0a1b2c3d4e5f"', ['a=Oui']],
  ['fr.mqxliff', 'id="1" mq:status="ManuallyConfirmed"', ['a=Oui']],
  ['fr.mqxliff', 'id="1" mq:status="Rejected"', HELD],
  ['fr.mqxliff', 'id="1" mq:status="MachineTranslated"', HELD],
])('%s with %s gives %j', async (name, attributes, expected) => {
  expect(await merged(name, xliffFile(unit('<target>Oui</target>', attributes)))).toEqual(expected)
})

test.each([
  ['en/settings.json', 'Settings', 'settings.title=X'],
  ['C:\\app\\locale\\en-US\\settings.json', 'Settings', 'settings.title=X'],
  ['locale/settings/en.json', 'Settings', 'settings.title=X'],
  ['settings.en.json', 'Settings', 'settings.title=X'],
  ['settings', 'Settings', 'settings.title=X'],
  ['locale/en.json', 'Shop', 'title=X'],
  ['settings/fr.xlf', 'Shop', 'title=X'],
  ['en/removed.json', 'Old', 'fr STALE_KEY title'],
])('the id "title" in a file made from %s', async (original, source, expected) => {
  const body = `<trans-unit id="title"><source>${source}</source><target>X</target></trans-unit>`
  expect(await merged('fr.xlf', xliffFile(body, { original }))).toEqual([expected])
})

const segment = (source, target, attributes = '') =>
  `<segment ${attributes}><source>${source}</source>${target}</segment>`
const two = (first, second, between = '<ignorable><source> </source></ignorable>') =>
  `<unit id="a">${segment('Save.', first)}${between}${segment('Then go.', second)}</unit>`
const DATA =
  '<originalData><data id="o">&lt;b></data><data id="c">&lt;/b></data><data id="n">{name}</data></originalData>'
const coded = (target) =>
  `<unit id="b">${DATA}${segment('Hi &lt;b>{name}&lt;/b>', `<target>${target}</target>`)}</unit>`

test.each([
  [two('<target>Un.</target>', '<target>Deux.</target>'), ['a=Un. Deux.']],
  [two('<target order="3">Un.</target>', '<target order="1">Deux.</target>'), ['a=Deux. Un.']],
  [two('<target>Un.</target>', ''), HELD],
  [two('', ''), []],
  [
    two(
      '<target>Un.</target>',
      '<target>Deux.</target>',
      '<ignorable><source> </source><target/></ignorable>',
    ),
    ['a=Un.Deux.', 'fr REVIEW a'],
  ],
  [
    `<group id="g"><unit id="x" name="a">${segment(SOURCE, '<target>Oui</target>', 'state="final"')}</unit></group>`,
    ['a=Oui'],
  ],
  [`<unit id="u1">${segment(SOURCE, '<target>Oui<cp hex="0007"/></target>')}</unit>`, ['a=Oui\x07']],
  [`<unit id="a">${segment(SOURCE, '<target>Oui</target>', 'state="initial"')}</unit>`, HELD],
  [
    `<unit id="a"><m:matches xmlns:m="m"><m:match><target>Non</target></m:match></m:matches>${segment(SOURCE, '')}</unit>`,
    [],
  ],
  [
    coded('<mrk id="m">Salut</mrk> <pc id="1" dataRefStart="o" dataRefEnd="c"><ph id="2" dataRef="n"/></pc>'),
    ['b=Salut <b>{name}</b>'],
  ],
  [
    coded(
      '<sm id="m"/><sc id="1" dataRef="o"/><ph id="2" equiv="{name}"/><ec startRef="1" dataRef="c"/><em startRef="m"/>',
    ),
    ['b=<b>{name}</b>'],
  ],
  [coded('Salut <pc id="1">{name}</pc>'), ['fr NOT_MERGED b']],
])('XLIFF 2 with %s gives %j', async (body, expected) => {
  const file = `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.1" srcLang="en" trgLang="fr"><file id="f">${body}</file></xliff>`
  expect(await merged('final.xlf', file)).toEqual(expected)
})
