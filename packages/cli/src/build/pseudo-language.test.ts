import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { pseudoText } from './pseudo-text.js'

test('accents and lengthens every kind of message, with arguments intact', async () => {
  const { lang, manifest } = await project({
    'en.ts': `import { withFormat } from '@intl-state/core/format'
      export default withFormat('en', ({ time }) => ({
        save: 'Save', blank: '',
        hi: (name: string) => 'Hi ' + name,
        terms: ({ link }) => 'See ' + link('terms'),
        hour: (at: Date) => time(at, { hour: 'numeric', hour12: false }),
      }))`,
    'en/files.json': { count: '{n, plural, one {# file} other {<b>#</b> by {who}}}' },
  }).built({ pseudo: true })
  const pseudo = lang('en-XA', { timeZone: 'Asia/Tokyo' })
  expect([pseudo.save(), pseudo.blank(), pseudo.hi('Ann (a*)')]).toEqual(['[Šááṽéé]', '', '[Ĥíí Ann (a*)]'])
  expect(pseudo.terms({ link: (text) => `<a>${text}</a>` })).toBe('[Šéééé <a>ţééŕɱš</a>]')
  expect(pseudo.hour(new Date('2030-06-30T22:30:00Z'))).toBe('[07]')
  expect(pseudo.files.count({ n: 2, who: 'Ann', b: (text) => `*${text}*` })).toBe('[*2* ƀý Ann]')
  expect(manifest.languages['en-XA']).toMatchObject({
    complete: true,
    namespaces: { files: { complete: true } },
  })
  expect(lang('en-GB').save()).toBe('Save')
})

test('text in another script grows too', () => {
  expect(pseudoText('Привет, 1')).toBe('Прииветт, 1')
})
