// The package has no types. These are the parts that are used.
declare module 'gettext-parser' {
  interface Block {
    msgctxt?: string
    msgid: string
    msgid_plural?: string
    msgstr: string[]
    comments?: { extracted?: string; flag?: string; reference?: string; previous?: string }
  }

  interface Table {
    headers?: Record<string, string>
    /** By context, and then by msgid. */
    translations: Record<string, Record<string, Block>>
  }

  export const po: {
    parse(text: string, options: { validation: boolean }): Table
    compile(table: Table): Buffer
  }
}
