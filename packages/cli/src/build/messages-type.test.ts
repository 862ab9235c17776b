import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { build } from './build.js'

const ICU = {
  plain: "Plain '{'text'}'",
  text: 'Hi {name}',
  mixed: '{n} {n, plural, one {{kind, select, a {<b>x</b>} other {y}}} other {#}}',
  when: '{day, date, short} {day, time} {rank, selectordinal, other {#}} {share, number, percent}',
}

const USE = `
import { Intl } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'
import { remoteLanguages } from '@intl-state/core/loader'
import { languageMap, type Code, type Messages } from './out/index.js'
import { manifest } from './out/manifest.js'
import en, { complete, hash } from './out/en.js'
import settings from './out/en/views/settings.js'
import pt from './out/pt-BR.js'

const inferred = icu(${JSON.stringify(ICU)})
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Names<Message> = Message extends (values: infer Values) => string ? keyof Values : Message
export const same: { [K in keyof typeof inferred]: Same<Names<(typeof inferred)[K]>, Names<Messages['json'][K]>> } =
  { plain: true, text: true, mixed: true, when: true }
export const takesAllThatIcuDoes = (built: Messages['json']): typeof inferred => built
export const codes: Same<Code, 'en' | 'pt-BR'> = true
export const loader = remoteLanguages<Messages, Code>(manifest)

const lang = new Intl(languageMap, 'en')
export const texts: string[] = [lang.$(), lang.hi('Ann'), lang['views/settings'].title(), lang.odd.days[1](), lang.odd['a"\\u2028.b']()]
export const stable: [string, string, boolean, string, string?] = [en.hi('Ann'), settings.title, complete, hash, pt.hi?.('Ann')]
// @ts-expect-error
pt.hi('Ann')
// @ts-expect-error
en.json
lang.odd.friend() + lang.odd.friend({ context: 'male' })
lang.json.mixed({ n: 1, kind: true, b: (text) => text })
lang.json.when({ day: '2030-06-30T10:00:00Z', rank: BigInt(1), share: BigInt(1) })
// @ts-expect-error
lang.json.when({ day: null, rank: 1, share: 1 })
// @ts-expect-error
lang.json.when({ day: 0, rank: '1', share: 1 })
// @ts-expect-error
lang.hi(1)
// @ts-expect-error
lang['views/settings'].gone()
// @ts-expect-error
lang.json.text({})
// @ts-expect-error
lang.odd.days[2]()
`

test.each([
  ['nodenext', 'module', ts.ModuleKind.NodeNext, ts.ModuleResolutionKind.NodeNext],
  ['nodenext', 'commonjs', ts.ModuleKind.NodeNext, ts.ModuleResolutionKind.NodeNext],
  ['bundler', 'module', ts.ModuleKind.ESNext, ts.ModuleResolutionKind.Bundler],
])(
  'the declarations check calls under %s, with locale files of type %s',
  async (_, type, module, moduleResolution) => {
    const app = project({
      '../package.json': { type },
      '../use.ts': USE,
      'en.ts': 'export const messages = { hi: (name: string) => name }',
      'en/views/settings.ts': `export default { title: 'Settings' }`,
      'en/json.json': ICU,
      'en/odd.json': {
        days: ['Mon', 'Tue'],
        'a"\u2028.b': 'x',
        friend: '{context, select, male {He} other {They}}',
      },
      'pt_BR.json': {},
    })
    await build(app)
    const options = {
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
      types: [],
      lib: ['lib.es2023.d.ts'],
      skipDefaultLibCheck: true,
    }
    const program = ts.createProgram([join(app.root, 'use.ts')], options)
    const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes('intl state '))
    const errors = own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    expect(own).toHaveLength(8)
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
  },
)
