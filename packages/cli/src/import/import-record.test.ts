import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readImportRecord } from './import-record.js'

test('the record that release 2 wrote still opens', () => {
  expect(readImportRecord(join(import.meta.dirname, '../fixtures/format-import-1'))).toMatchObject({
    defaultNamespace: 'translation',
    renames: {
      translation: {
        hi: { path: ['hi'], arguments: { 'user.name': 'user_name' } },
        cup_one: { path: ['cup'], withoutCount: ['cup_plain'], form: { category: 'one' } },
        friend_male: { path: ['friend'], form: { context: 'male' } },
        terms: { path: ['terms'], tags: { 0: 'tag0' } },
      },
    },
  })
})
