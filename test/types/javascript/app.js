import { createMessages, Intl, LanguageMap } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'

const en = createMessages({
  $: 'English',
  /** @param {string} name */
  hello: (name) => `Hello ${name}!`,
  files: icu('{n, plural, one {# file} other {# files}}'),
})

/** @type {import('@intl-state/core').PartialMessages<typeof en>} */
const fr = { $: 'Français', hello: (name) => name.trim() }

/** @type {typeof en} */
// @ts-expect-error an incomplete language
export const de = { $: 'Deutsch' }

const lang = new Intl(new LanguageMap(en, 'en').merge({ fr }), ['fr'])
lang.hello(lang.files({ n: 2 }))
// @ts-expect-error a wrong key
lang.helo('Ann')
// @ts-expect-error a mistyped argument
lang.hello(1)
// @ts-expect-error a mistyped ICU argument
lang.files({ n: 'two' })
