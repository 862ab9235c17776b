import { expect, test } from 'vitest'
import { split } from './support/builds.js'
import { expectedText } from './support/expected-text.js'
import { visit } from './support/visit.js'

// The route `missed` has each of these ways to read a message that no analysis can find.
const WAYS =
  'call list mapped group first partOfGroup effect frozen frozenStandIn state in inLang find'.split(' ')

async function open(preferences, way) {
  const visitor = await visit(split, preferences, { way })
  await visitor.ready()
  return visitor
}

test.each(WAYS)('a key that is read by %s is reported, leaves the page standing, and heals', async (way) => {
  const visitor = await open('fr', way)
  const release = visitor.hold(/\.all\.js/)
  expect(await visitor.go('missed')).toContain('fr: Kettle')
  await visitor.asked(/fr\.all\.js/)
  expect(await visitor.text()).toContain('fr: Kettle')
  release()
  await expect.poll(() => visitor.text()).toBe(await expectedText('fr', 'missed', way))
  expect(visitor.errors).toEqual([expect.stringMatching(/MISSED_KEY (hidden\.\S+|teas\.\S+|unused) fr/)])
  await visitor.choose('de')
  expect(await visitor.text()).toBe(await expectedText('de', 'missed', way))
})

test('a language that was shown before the miss does not take the default for the missed key', async () => {
  const visitor = await open('de', 'call')
  await visitor.choose('ru')
  await visitor.go('missed')
  await expect.poll(() => visitor.text('main')).toBe('Found by no analysis')
  await visitor.choose('de')
  await expect.poll(() => visitor.text('main')).toBe('de: Found by no analysis')
})

test('shows the key while the language cannot be had, goes on, and heals once it can', async () => {
  const visitor = await open('de', 'call')
  const mend = visitor.fail(/\/de\.all/)
  await visitor.go('missed')
  await expect.poll(() => `${visitor.errors}`).toContain('LOAD_FAILED')
  expect(await visitor.text('main')).toBe('hidden.message')
  expect(await visitor.go('nested')).toBe(await expectedText('de', 'nested'))
  await visitor.go('missed')
  mend()
  await expect.poll(() => visitor.text('main')).toBe('de: Found by no analysis')
  expect(visitor.errors.filter((error) => error.includes('LOAD_FAILED'))).toHaveLength(1)
})
