import { relative } from 'node:path'
import type { Command } from 'commander'
import { readSettings } from '../../settings.js'

export const DIR = ['[dir]', 'the folder of language files (default: intlState.dir in package.json)'] as const
export const KEEP_BLANKS = ['--keep-blanks', 'count a blank string in JSON as a translation'] as const
export const FORCE = ['--force', 'replace files that exist'] as const

/** Adds a command that has `--default`, and examples under its help. */
export function defineCommand(
  program: Command,
  name: string,
  description: string,
  examples: string[],
): Command {
  const lines = examples.map((rest) => `\n  intl-state ${name} ${rest}`.trimEnd())
  return program
    .command(name)
    .description(description)
    .option(
      '--default <code>',
      'the language that the others are translated from (default: intlState.default in package.json, or English)',
    )
    .addHelpText('after', `\nExamples:${lines.join('')}`)
}

/** Parses an option that takes words, apart by commas, and may be repeated. */
export function wordList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)]
}

/**
 * The app's folder and default language: as given, or else as package.json states them. `argument` is how
 * this command takes the folder, for the usage error when neither has it.
 */
export function projectOf(
  command: Command,
  given: string | undefined,
  argument = '<dir>',
): { dir: string; defaultLanguage?: string } {
  const flag: string | undefined = command.opts().default
  const settings = given && flag ? {} : readSettings(process.cwd())
  const dir = given ?? (settings.dir && (relative(process.cwd(), settings.dir) || '.'))
  if (!dir) command.error(`error: give ${argument}, or add "intlState": { "dir": "locale" } to package.json`)
  return { dir, defaultLanguage: flag ?? settings.defaultLanguage }
}
