// @vitest-environment jsdom
import { render } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { withFormat } from '../format/index.js'
import { icu } from '../icu/index.js'
import { Intl, LanguageMap } from '../index.js'
import { rich } from './index.js'

const en = withFormat('en', ({ list }) => ({
  $: 'English',
  terms: icu('{who}, read <link>the <b>{n, plural, one {term} other {# terms}}</b></link>. {who}!'),
  loud: ({ who, link }) => `${link(`hey ${who}`)}!`.toUpperCase(),
  both: (names) => list(names),
  chief: (team) => team.members[0].name,
}))
const fr = { $: 'Français', terms: icu('<link>Lisez</link>, {who}.') }
const map = new LanguageMap(en, 'en').merge({ fr })
const lang = new Intl(map)
const tags = { link: (text) => <a href="/terms">{text}</a>, b: (text) => <b>{text}</b> }
const html = (element) => render(element).container.innerHTML

beforeEach(() => void vi.spyOn(console, 'error'))
afterEach(() => expect(console.error).not.toHaveBeenCalled())

test('the translator places tags and elements, with no key warning', () => {
  const values = { ...tags, who: <i>Ann</i>, n: 2 }
  expect(html(rich(lang.terms, values))).toBe(
    '<i>Ann</i>, read <a href="/terms">the <b>2 terms</b></a>. <i>Ann</i>!',
  )
  expect(html(rich(new Intl(map, ['fr']).terms, values))).toBe('<a href="/terms">Lisez</a>, <i>Ann</i>.')
})

test('function messages take them too', () => {
  expect(html(rich(lang.loud, { ...tags, who: <i>Ann</i> }))).toBe('<a href="/terms">hey <i>Ann</i></a>!')
  expect(html(rich(lang.both, [<i>Ann</i>, 'Bo', <i>Cy</i>]))).toBe('<i>Ann</i>, Bo, and <i>Cy</i>')
})

test.each(['$& {what} <b>', '<link>x</link>', '\uFDD0\uFDD10\uFDD2'])('the argument %s stays text', (who) => {
  const { container } = render(rich(new Intl(map, ['fr']).terms, { ...tags, who }))
  expect([container.textContent, container.children.length]).toEqual([`Lisez, ${who}.`, 1])
})

test('data with cycles passes through', () => {
  const team = { members: [] }
  team.members.push({ name: 'Ann', team })
  expect(html(rich(lang.chief, team))).toBe('Ann')
})
