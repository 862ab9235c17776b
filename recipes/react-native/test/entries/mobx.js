import '../../polyfills'
import '../number-format'
import { App } from '../../mobx-app'
import { pressEach } from '../press-each'

pressEach(App, ['Русский', 'العربية', 'English']).catch(console.error)
