const WORDS = {
  en: 'account channel message team file search open save share remove invite change your this new all again later settings member'.split(
    ' ',
  ),
  ru: 'запись канал сообщение команда файл поиск открыть сохранить отправить удалить пригласить изменить ваш этот новый все снова позже настройки участник'.split(
    ' ',
  ),
}
const PLURALS = {
  en: '{count, plural, one {# file} other {# files}}',
  ru: '{count, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
}

/** A seeded source of numbers from 0 to 1 (Park and Miller's), so that every run does the same work. */
export function seededRandom() {
  let seed = 20_300_630
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
}

/** Two to six words and the message's number. They are Russian for Russian, and else English. */
export function sentence(language, at, random) {
  const words = WORDS[language] ?? WORDS.en
  const word = () => words[Math.floor(random() * words.length)]
  return `${Array.from({ length: 2 + (at % 5) }, word).join(' ')} ${at}`
}

/**
 * Flat ICU messages in English and Russian. Of every 40, 30 are static, 9 take a `name` and one is a plural,
 * unless `plurals` is off. If `nested`, keys are paths three deep, joined by dots.
 */
export function generateCatalogs(size, { nested = false, plurals = true } = {}) {
  const catalog = (language) => {
    const random = seededRandom()
    const entries = Array.from({ length: size }, (_, at) => {
      const text = sentence(language, at, random)
      const ending = at % 4 !== 3 ? '' : plurals && at % 40 === 39 ? ` ${PLURALS[language]}` : ' {name}!'
      const path = nested ? `page${Math.floor(at / 100)}.part${Math.floor(at / 10) % 10}.` : ''
      return [`${path}key${at}`, text + ending]
    })
    return Object.fromEntries(entries)
  }
  return { en: catalog('en'), ru: catalog('ru') }
}
