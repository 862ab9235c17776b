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
  pair: (first, second) => new globalThis.Intl.ListFormat('en').format([first, second]),
  shout: (who) => `${who.trim().toUpperCase()}, ` + who,
  lines: icu('One<br></br>two'),
  send: icu('Send {qty} to {who}'),
  bold: icu('<b>{n}</b> left'),
  chief: (team) => team.members[0].name,
}))
const fr = icu({
  $: 'Français',
  terms: '<link>Lisez</link>, {who}.',
  lines: 'Un<br>deux</br>',
  send: 'À {who}, envoyer {qty}',
})
const map = new LanguageMap(en, 'en').merge({ fr })
const lang = new Intl(map)
const french = new Intl(map, ['fr'])
const tags = { link: (text) => <a href="/terms">{text}</a>, b: (text) => <b>{text}</b> }
const html = (element) => render(element).container.innerHTML

beforeEach(() => void vi.spyOn(console, 'error'))
afterEach(() => expect(console.error).not.toHaveBeenCalled())

test('the translator places tags and elements, with no key warning', () => {
  const values = { ...tags, who: <i>Ann</i>, n: 2 }
  expect(html(rich(lang.terms, values))).toBe(
    '<i>Ann</i>, read <a href="/terms">the <b>2 terms</b></a>. <i>Ann</i>!',
  )
  expect(html(rich(french.terms, values))).toBe('<a href="/terms">Lisez</a>, <i>Ann</i>.')
})

test('function messages take them too', () => {
  expect(html(rich(lang.loud, { ...tags, who: <i>Ann</i> }))).toBe('<a href="/terms">hey <i>Ann</i></a>!')
  expect(html(rich(lang.both, [<i>Ann</i>, 'Bo', <i>Cy</i>]))).toBe('<i>Ann</i>, Bo, and <i>Cy</i>')
})

test.each(['$& {what} <b>', '<link>x</link>', '\uFDD0\uFDD10\uFDD2'])('the argument %s stays text', (who) => {
  const { container } = render(rich(french.terms, { ...tags, who }))
  expect([container.textContent, container.children.length]).toEqual([`Lisez, ${who}.`, 1])
})

test('data with cycles passes through', () => {
  const team = { members: [] }
  team.members.push({ name: 'Ann', team })
  expect(html(rich(lang.chief, team))).toBe('Ann')
})

test('an element stands for a tag, in ICU and in a function, and its own children give way', () => {
  const values = { link: <a href="/terms">placeholder</a>, b: <b />, who: <i>Ann</i>, n: 2 }
  expect(html(rich(lang.terms, values))).toBe(
    '<i>Ann</i>, read <a href="/terms">the <b>2 terms</b></a>. <i>Ann</i>!',
  )
  expect(html(rich(lang.loud, values))).toBe('<a href="/terms">hey <i>Ann</i></a>!')
})

test('an empty tag takes a self-closing element, and text that a translation puts inside follows it', () => {
  expect(html(rich(lang.lines, { br: <br /> }))).toBe('One<br>two')
  expect(html(rich(lang.lines, { br: <b>-</b> }))).toBe('One<b>-</b>two')
  expect(html(rich(french.lines, { br: <br /> }))).toBe('Un<br>deux')
})

test('an element that is a value serves wherever a string does', () => {
  expect(html(rich(lang.shout, <img alt="" />))).toBe('<img alt="">, <img alt="">')
  expect(html(rich(lang.pair, <i>Ann</i>, <hr />))).toBe('<i>Ann</i> and <hr>')
})

test("a message's own error reaches the caller", () => {
  expect(() => rich(({ link, user }) => link(user.name), { link: <a /> })).toThrow(/reading 'name'/)
})

test('each input keeps its value where a language reorders them', () => {
  const values = { qty: <input name="qty" />, who: <input name="who" /> }
  const { container, rerender } = render(rich(lang.send, values))
  const inputs = () => [...container.querySelectorAll('input')]
  for (const input of inputs()) input.value = `typed ${input.name}`
  rerender(rich(french.send, values))
  expect(inputs().map(({ name, value }) => `${name}: ${value}`)).toEqual(['who: typed who', 'qty: typed qty'])
})

test.each([<b />, (text) => <b>{text}</b>])(
  'a tag stays fresh in a page that the browser translated',
  (b) => {
    const { container, rerender } = render(rich(lang.bold, { b, n: 1 }))
    container.querySelector('b').innerHTML = '<font>one</font>'
    rerender(rich(lang.bold, { b, n: 2 }))
    expect(container.innerHTML).toBe('<b>2</b> left')
  },
)

test('an array of elements is shown as React shows it', () => {
  const who = [<i key="a">Ann</i>, ' & ', null, false, [<i key="b">Bo</i>]]
  expect(html(rich(lang.send, { qty: 1, who }))).toBe(html(<>Send 1 to {who}</>))
})
