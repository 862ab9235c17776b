import { expect, test } from 'vitest'
import { check } from './check.js'

test('with no Register, the error on a message names it', { timeout: 120_000 }, () => {
  const uses = [
    'mobx.useLang().title()',
    'redux.useLang().title()',
    '(props: redux.LangProps) => props.lang.title()',
    'new mobx.LangStore({ languages: remoteLanguages(manifest) }).lang.title()',
  ]
  const { errors } = check(`
    import { remoteLanguages, type Manifest } from '@intl-state/core/loader'
    import * as mobx from '@intl-state/mobx'
    import * as redux from '@intl-state/redux'
    declare const manifest: Manifest
    ${uses.join(';\n')}`)
  expect(errors).toEqual(uses.map(() => expect.stringMatching(/'title' does not exist.*InRegister/)))
})
