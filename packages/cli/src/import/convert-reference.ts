import { NotConvertible, type Binding, type Conversion, type Piece } from './conversion.js'

const VARIABLE = /^\{\{([^{},]+)\}\}$/
const REFERENCE_OPTION = /^(ns|lng|lngs|defaultValue.*|returnObjects|joinArrays|postProcess|formatParams)$/

function bindingsIn(options: string, outer: Conversion['bindings']): [string, Binding][] | undefined {
  let parsed: object
  try {
    const json = options.includes('"') ? options : options.replaceAll("'", '"')
    parsed = JSON.parse(json.replace(/(?<!")\{\{[^{}]+\}\}/g, '"$&"'))
  } catch {
    return undefined
  }
  const bindings = Object.entries(parsed).map(([name, value]): [string, Binding] | undefined => {
    if (REFERENCE_OPTION.test(name) || typeof value === 'object') return undefined
    const variable = VARIABLE.exec(value)?.[1]!.trim()
    if (variable) return [name, outer.get(variable) ?? { variable }]
    return /\{\{|\$t\(/.test(value) ? undefined : [name, { value }]
  })
  return bindings.every((binding) => !!binding) ? bindings : undefined
}

/** Converts what stands inside `$t(…)` to the text of its target. */
export function convertReference(source: string, conversion: Conversion): Piece[] {
  const [key = '', ...rest] = source.split(',')
  if (key.includes('{{')) throw new NotConvertible(`The key in $t(${source}) is known only at run time.`)
  const bindings = rest.length ? bindingsIn(rest.join(','), conversion.bindings) : []
  if (!bindings) throw new NotConvertible(`ICU has no form for the options in $t(${source}).`)
  return conversion.refer(key.trim(), {
    ...conversion,
    bindings: new Map([...conversion.bindings, ...bindings]),
  })
}
