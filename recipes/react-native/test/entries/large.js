import { Intl } from '@intl-state/core'
import { languageMap } from '../../dist/large/lang/index.js'
import { show } from '../show'

const lang = new Intl(languageMap, 'fr')
show([lang.key599(), lang.key0(), lang.hi({ name: 'Ann' }), lang.gap(), lang.group.key7(), 'absent' in lang])

// Listing a packed catalog unpacks it.
const keys = []
for (const key in new Intl(languageMap, 'de')) if (key.startsWith('key')) keys.push(key)
show([keys.length, keys[0], keys[599], new Intl(languageMap, 'de').key300()])
