import type { Handoff, Unit } from './format.js'

const NEWLINE_NOTE = 'gettext needs the translation to start and end with a line break where the source does.'

/** `msgfmt` refuses the whole file for one such entry, unless it is fuzzy. */
function differsInNewlines({ source, translation }: Unit): boolean {
  const edges = (text: string): string => `${text.startsWith('\n')} ${text.endsWith('\n')}`
  return !!source && !!translation && edges(source) !== edges(translation)
}

/** Poedit and Weblate show how the source differs from this earlier one. */
function previousSource(text: string): string {
  // JSON quotes text as PO does, apart from the control characters for which it writes \u.
  return `msgid ${JSON.stringify(text.replace(/(?![\t\n\r])\p{Cc}/gu, ' '))}`
}

export async function writePo({ sourceLanguage, language, units }: Handoff): Promise<string> {
  // It is only an ES module, and the CommonJS build must load where those cannot be required.
  const { po } = await import('gettext-parser')
  const blocks = units.map((unit) => {
    const isOdd = differsInNewlines(unit)
    return {
      msgctxt: unit.id,
      msgid: unit.source,
      msgstr: [unit.translation],
      comments: {
        extracted: [...unit.notes, ...(isOdd ? [NEWLINE_NOTE] : [])].join('\n'),
        previous: unit.madeFrom && previousSource(unit.madeFrom),
        flag: unit.isFuzzy || isOdd ? 'fuzzy' : undefined,
      },
    }
  })
  const headers = {
    'Project-Id-Version': 'messages',
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: language.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': sourceLanguage.replaceAll('-', '_'),
  }
  // By position: under their ids, those that are numbers would move to the front.
  return `${po.compile({ headers, translations: { all: Object.fromEntries(blocks.entries()) } })}`
}
