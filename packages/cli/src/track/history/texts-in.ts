import jsonc from 'jsonc-parser'
import { TEXT_FIELD } from '../../catalogs/descriptors.js'
import { decodeText } from '../../catalogs/read-text.js'

/** The strings of a JSON file by their keys, which are joined with dots. */
export type Texts = Map<string, string>

function collect(group: object, prefix: string, texts: Texts): Texts {
  for (const [key, value] of Object.entries(group)) {
    if (typeof value === 'object' && value) collect(value, `${prefix}${key}.`, texts)
    if (typeof value !== 'string') continue
    texts.set(prefix + key, value)
    // `a: { defaultMessage }` is the message `a`.
    if (prefix && TEXT_FIELD.test(key)) texts.set(prefix.slice(0, -1), value)
  }
  return texts
}

/** Reads some version of a JSON catalog. A version that was committed broken gives nothing. */
export function textsIn(bytes: Buffer, file: string): Texts | undefined {
  try {
    const errors: jsonc.ParseError[] = []
    const root = jsonc.parse(decodeText(bytes, file), errors, { allowTrailingComma: true })
    return errors.length ? undefined : collect(root, '', new Map())
  } catch {
    return undefined
  }
}
