import dayjs from 'dayjs'
import { autorun } from 'mobx'
import { expect, test } from 'vitest'
import { store } from './store.js'

const month = () => dayjs('2024-03-15').format('MMMM')

test('a locale is loaded with its language, and the dates change with the text', async () => {
  await store.load()
  const seen = []
  const stop = autorun(() => seen.push(`${store.lang.welcome()} ${month()}`))
  expect(Object.keys(dayjs.Ls)).toEqual(['en'])
  await store.updatePreference('fr-CA')
  stop()
  expect(seen).toEqual(['Welcome! March', 'Bienvenue ! mars'])
  expect(Object.keys(dayjs.Ls)).toEqual(['en', 'fr'])
})

test('a slow locale that was overtaken does not have the last word', async () => {
  await store.languages.load('de')
  const applied = await Promise.all([store.updatePreference('de'), store.updatePreference('en')])
  expect(applied).toEqual([false, true])
  await expect.poll(() => [dayjs.Ls.de?.name, month()], { timeout: 30_000 }).toEqual(['de', 'March'])
})
