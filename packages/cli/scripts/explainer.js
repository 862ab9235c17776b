const FORM = /_(zero|one|two|few|many|other|plural|\d)$/
// The notes that tell of another text. One of a rename, say, explains no difference.
const CHANGE = /no form for|left out|date pattern|not valid ICU|ICU already|apostrophe/

function isAbout(problem, key) {
  const isAbove = problem.code === 'WRONG_SHAPE' && key.startsWith(`${problem.key}.`)
  return isAbove || problem.key.replace(FORM, '') === key.replace(FORM, '')
}

/** Makes a function that finds what the command said of a rendering that differs. */
export function explainer(problems, flags) {
  const ofKeys = problems.filter(
    ({ key, code, message }) => key !== undefined && (code !== 'REVIEW' || CHANGE.test(message)),
  )
  const ofFolder = (words) =>
    problems.find(({ key, message }) => key === undefined && message.includes(words))

  return (code, call, { values, language, actual }, oracle) => {
    const isHere = (problem) =>
      [code, language].includes(problem.language) ||
      (problem.language === flags.default && problem.code === 'NOT_CONVERTED')
    const isV3Rule = flags.v3 && [0, 1.5].includes(values.count) && actual !== undefined
    // i18next writes a fallback by the visitor's rules: "Imported 1 item" for 21 in Ukrainian.
    const isFallbackRule = language !== code && actual === oracle(language, call, values).text
    const problem =
      ofKeys.find((problem) => isHere(problem) && isAbout(problem, call.key)) ??
      ((isV3Rule && ofFolder('JSON v3')) || (isFallbackRule && ofFolder('plural rules')))
    return problem?.message
  }
}
