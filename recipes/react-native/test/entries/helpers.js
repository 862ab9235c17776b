import '../../polyfills'
import '../../list-polyfills'
import '../number-format'
import { Intl, LanguageMap } from '@intl-state/core'
import { formatOf } from '@intl-state/core/format'
import { show } from '../show'

const map = new LanguageMap({ $: 'English' }, 'en').merge({ ru: { $: 'Русский' } })
for (const [preference, region] of [['en'], ['ru-KZ', 'KZ']]) {
  const { list, number, plural, relativeTime } = formatOf(new Intl(map, preference, { region }))
  const form = plural(21, { one: 'one', other: 'other' })
  show([list(['a', 'b']), relativeTime(2, 'day'), number(1234.5), form])
}
show(globalThis.Intl.ListFormat.name === globalThis.Intl.RelativeTimeFormat.name)
