/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- loading by `require` is what is tested */
const expected = require('./expected.json')
const share = require('./share.cjs')

test.each(require('./entries.json'))('%s has the exports of its ES module', (entry) => {
  expect(Object.keys(require(entry)).sort()).toEqual(expected.names[entry])
})

test('the entries share one core and one context', async () => {
  expect(await share(require('@intl-state/mobx'), require('@intl-state/redux'))).toEqual(expected.shared)
})
