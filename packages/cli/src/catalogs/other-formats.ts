const CONVERT = 'Convert it to JSON whose strings are ICU, or to XLIFF or PO for "intl-state merge".'
const MERGE = 'Move it out of this folder, and take its text in with "intl-state merge".'
const TO_JSON = 'Convert it to JSON, and run "intl-state import" on that if it is written for i18next.'

const FORMATS: [extensions: string, name: string, fix: string][] = [
  ['yml yaml', 'YAML', TO_JSON],
  ['toml', 'TOML', TO_JSON],
  ['json5', 'JSON5', TO_JSON],
  ['po', 'gettext PO', MERGE],
  ['xlf xliff sdlxliff mqxliff', 'XLIFF', MERGE],
  ['pot', 'a gettext template', 'Save a translation of it as <code>.po, for "intl-state merge".'],
  ['mo', 'compiled gettext', 'Give "intl-state merge" the PO file that it was made from.'],
  ['arb', "Flutter's ARB", 'Rename it to <code>.json, and remove the keys that start with @.'],
  ['properties', 'Java properties', CONVERT],
  ['strings stringsdict xcstrings', "Apple's strings", CONVERT],
  ['xml resx resw tmx', 'XML', CONVERT],
  ['ftl', 'Fluent', CONVERT],
  ['csv tsv xls xlsx ods', 'a spreadsheet', CONVERT],
  ['ini php', 'INI or PHP', CONVERT],
  ['zip', 'an archive', 'Unpack it.'],
]

/** Names a format of translations that a folder of catalogs cannot hold, and says what to do with it. */
export function otherFormat(extension: string): { message: string; fix: string } | undefined {
  const [, name, fix] = FORMATS.find(([all]) => all.split(' ').includes(extension.toLowerCase())) ?? []
  return fix ? { message: `It is ${name}, which is not read as a catalog.`, fix } : undefined
}
