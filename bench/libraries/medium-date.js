/** Defines `mediumDate`, for a library that leaves dates to the app. It keeps every formatter that it makes. */
export const MEDIUM_DATE = `const dateFormats = {}
function mediumDate(value, language, timeZone) {
  const inLanguage = (dateFormats[language] ??= {})
  inLanguage[timeZone] ??= new Intl.DateTimeFormat(language, { day: 'numeric', month: 'short', year: 'numeric', timeZone })
  return inLanguage[timeZone].format(value)
}`
