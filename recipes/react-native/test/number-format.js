// The Hermes on npm has no `Intl` at all, and a phone's has this class.
import '@formatjs/intl-numberformat/polyfill.js'
import '@formatjs/intl-numberformat/locale-data/en.js'
import '@formatjs/intl-numberformat/locale-data/ru.js'
