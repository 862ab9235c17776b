import { parseCode, type ParsedCode } from '../../app-code/parse-code.js'

/** Older apps have Flow's annotations in their JavaScript. The simple ones are TypeScript too, and parse as that. */
export async function parseAnnotated(file: string, code: string): Promise<ParsedCode> {
  const parsed = await parseCode(file, code)
  if (!parsed.errors.length || !/\.jsx?$/.test(file)) return parsed
  const typed = await parseCode(`${file}.tsx`, code)
  return typed.errors.length ? parsed : typed
}
