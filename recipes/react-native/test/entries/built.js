import '../../polyfills'
import '../number-format'
import { Intl } from '@intl-state/core'
import { languageMap } from '../../dist/lang/index.js'
import { show } from '../show'

show(new Intl(languageMap, 'ru').unread({ n: 5, b: (text) => text }))
