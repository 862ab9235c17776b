import { describe, expect, test } from 'vitest'
import { typeErrorsIn } from '../../../../test/support/type-check.js'
import { build } from '../build/build.js'
import { STORES, untranslatedApp } from './fixtures/untranslated-app.js'

async function extracted(files, options) {
  const app = untranslatedApp(files, options)
  const { problems } = await app.extract()
  const { files: again } = await app.extract()
  expect(again).toEqual([])
  return {
    ...app,
    listed: problems.map(({ file, line, message }) => `${file.split('/').at(-1)}:${line} ${message}`),
  }
}

test('a hook is added once, above the comment of the first statement, and joins the dependencies of a memo', async () => {
  const { text } = await extracted({
    'src/Tea.jsx': `import { useEffect, useMemo } from "react";
export function Tea({ lang, hot }) {
  // intl-state-ignore
  const brand = <b>Green Leaf</b>;
  const note = useMemo(() => <i>Too hot</i>, [hot]);
  useEffect(() => alert("Ready now"), []);
  const title = hot ? "Hot tea" : "Iced tea";
  return <p title={title}>{note}</p>;
}
`,
  })
  expect(text('src/Tea.jsx')).toBe(`import { useEffect, useMemo } from "react";
import { useLang } from "@intl-state/redux";
export function Tea({ lang, hot }) {
  const messages = useLang();
  // intl-state-ignore
  const brand = <b>Green Leaf</b>;
  const note = useMemo(() => <i>{messages.tea.tooHot()}</i>, [hot, messages]);
  useEffect(() => alert(messages.tea.readyNow()), []);
  const title = hot ? messages.tea.hotTea() : messages.tea.icedTea();
  return <p title={title}>{note}</p>;
}
`)
})

test.each([
  [
    'const tabs = [{ label: "Home" }]\nexport const Tea = () => <Tabs tabs={tabs} />',
    'while the module loads',
  ],
  ['const TITLE = "Green tea"\nexport const Tea = () => <h1>{TITLE}</h1>', 'while the module loads'],
  ['export const Tea = ({ label = "Cancel" }) => <p>{label}</p>', "a parameter's default"],
  ['export function renderRow() { return <p>Green tea</p> }', 'may not call as a component'],
  [
    'const Row = () => <p>Green tea</p>\nexport const rows = () => list.map(Row)',
    'may not call as a component',
  ],
  [
    'export function Tea() { const kind = "Green"; send(kind); return <p>{kind}</p> }',
    'more than showing it',
  ],
  [
    'export class Tea extends Component { render() { return <p {...this.props}>Tea</p> } }',
    'passes all of its props',
  ],
  [
    'export class Tea extends Component { static size = 1; render() { return <p>Tea</p> } }',
    'static members',
  ],
])('lists %s', async (code, reason) => {
  const { text, listed } = await extracted({ 'src/Tea.jsx': code })
  expect(text('src/Tea.jsx')).toBe(code)
  expect(listed).toEqual([expect.stringContaining(reason)])
})

test('a component gets no hook if another file calls it, but does if that file only calls its own of that name', async () => {
  const { catalog } = await extracted({
    'src/Cup.jsx': 'export const Cup = () => <p>A cup</p>',
    'src/Pot.jsx': 'export const Pot = () => <p>A pot</p>',
    'src/list.jsx':
      "import { Cup } from './Cup'\nconst Pot = () => <hr />\nexport const list = () => [Cup(), Pot()]",
  })
  expect(catalog()).toEqual({ $: 'English', pot: { aPot: 'A pot' } })
})

test('an object that is saved is no text for the page', async () => {
  const code =
    "export function Tea() { const draft = { title: 'Untitled' }; return <Save onClick={() => save(draft)} /> }"
  const { text, listed } = await extracted({ 'src/Tea.jsx': code })
  expect([text('src/Tea.jsx'), listed]).toEqual([code, []])
})

test('a file that the store loads does not import the store', async () => {
  const files = {
    'src/store.js': `import './save'\n${STORES.mobx}`,
    'src/save.js': "export const save = () => alert('Saved')",
  }
  expect((await extracted(files)).listed).toEqual([expect.stringContaining('no single store to import')])
})

test('a class that has withLang already reads its prop', async () => {
  const code =
    'class Tea extends Component { render() { return <p {...this.props}>Tea</p> } }\nexport default withLang(connect(select)(Tea))'
  const { text } = await extracted({ 'src/Tea.jsx': code })
  expect(text('src/Tea.jsx')).toBe(code.replace('>Tea<', '>{this.props.lang.tea.tea()}<'))
})

test('what renders outside the provider gets no hook', async () => {
  const { listed, catalog } = await extracted({
    'src/main.jsx': `import { LangProvider } from '@intl-state/redux'
import Boundary from './Boundary'
import { Inside, Waiting } from '@/parts'
render(<Boundary><LangProvider fallback={<Waiting />}><Inside /></LangProvider></Boundary>)`,
    'src/Boundary.jsx': 'const Guard = () => <p>It broke</p>\nexport default memo(Guard)',
    'src/parts/index.js': "export * from './parts'",
    'src/parts/parts.jsx': 'export const Inside = () => <p>Tea</p>\nexport const Waiting = () => <p>Wait</p>',
  })
  expect(catalog().parts).toEqual({ tea: 'Tea' })
  expect(listed).toEqual([
    expect.stringMatching(/^Boundary.jsx:1 .*outside LangProvider/),
    expect.stringMatching(/^parts.jsx:7 .*outside LangProvider/),
  ])
})

test.each([
  ['redux', 'toast(currentLang(langSlice).save.saved())'],
  ['mobx', 'toast(langStore.lang.save.saved())'],
])('a function outside React reads the store: %s', async (adapter, call) => {
  const files = { 'src/store.js': STORES[adapter], 'src/save.js': "export const save = () => toast('Saved')" }
  const { text } = await extracted(files, { settings: { extract: { functions: ['toast'] } } })
  expect(text('src/save.js')).toContain(call)
  expect(text('src/save.js')).toContain("from './store'")
})

test('classes and rich text compile, render as before, and are translated', async () => {
  const app = untranslatedApp({
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        jsx: 'react-jsx',
        module: 'preserve',
        skipLibCheck: true,
        types: [],
      },
      include: ['src'],
    },
    'src/Named.tsx': `import { Component } from 'react'
interface Props { cups: number }
export class Named extends Component<Props> {
  constructor(props: Props) { super(props) }
  row = () => <li>Green tea</li>
  render() { return <ul title="All tea">{this.row()}</ul> }
}`,
    'src/Plain.tsx': `import React from 'react'
export default class Plain extends React.PureComponent { render() { return <p>Black tea</p> } }`,
    'src/Later.tsx': `import { Component, memo } from 'react'
class Later extends Component<{ name?: string }> { render() { return <p>Some tea for {this.props.name}</p> } }
export default memo(Later)`,
    'src/Page.tsx': `import { Component, useRef, type ReactNode } from 'react'
import Later from './Later'
import { Named } from './Named'
import Plain from './Plain'
class Local extends Component { render() { return <p>White tea</p> } }
const Link = ({ children }: { children: ReactNode }) => <a>{children}</a>
export function Page({ user, extra }: { user?: { name: string }; extra?: ReactNode }) {
  const ref = useRef<Named>(null)
  return (
    <main title={\`A tea for \${user?.name}\`}>
      <Named cups={1} ref={ref} /><Plain /><Later /><Local></Local>
      <p>Order <Link>more tea</Link> for {user?.name} {extra}, it is {user ? 'hot' : 'cold'}.</p>
      <select><option value="1">A tea for {user?.name}</option></select>
    </main>
  )
}`,
  })
  const before = await app.open('src/Page.tsx')
  expect((await app.extract()).problems).toEqual([])
  const after = await app.open('src/Page.tsx')
  expect(after.html('Page', {})).toBe(before.html('Page', {}))
  expect(after.html('Page', {}, 'en-XA')).not.toContain(' tea')

  await build({ dir: `${app.root}/locale`, out: `${app.root}/lang` })
  const register = "declare module '@intl-state/core' { interface Register { messages: Messages } }"
  app.write({ 'src/register.ts': `import type { Messages } from '../lang/index.js'\n${register}` })
  expect(typeErrorsIn(app.root)).toBe('')
})

test('observer stays next to its class', async () => {
  const code = 'class Tea extends Component { render() { return <p>Tea</p> } }\nexport default observer(Tea)'
  const { text } = await extracted({ 'src/Tea.jsx': code }, { packages: ['mobx'] })
  expect(text('src/Tea.jsx')).toContain("import { withLang } from '@intl-state/mobx'")
  expect(text('src/Tea.jsx')).toContain('export default withLang(observer(Tea))')
})

describe('in Next.js', () => {
  const files = {
    'lang/get-lang.ts': 'export async function getLang() {}',
    'app/[lang]/shop/page.tsx': `import { Card } from '@/ui/Card'
import { Cart } from './Cart'
import { Shared } from '@/ui/Shared'
export default function Shop() {
  return <h1>Our shop</h1>
}`,
    'app/[lang]/layout.tsx': `import { getLang } from '@/lang/get-lang'
export default async function Layout() {
  const lang = await getLang()
  async function order() { 'use server'; return <p>Thank you</p> }
  return <p>Tea room</p>
}
export const metadata = { title: 'Our tea' }`,
    'app/[lang]/shop/Cart.tsx': `// The cart.\n'use client'\nimport '@/ui/Total'\nimport '../../../ui/Shared'\nexport const Cart = () => <p>Your cart</p>`,
    'app/global-error.tsx': "'use client'\nexport default function Broken() { return <p>It broke</p> }",
    'app/api/route.ts': "import { Mail } from '@/ui/Mail'",
    'ui/Mail.tsx': 'export const Mail = () => <p>Dear guest</p>',
    'ui/Card.tsx': 'export const Card = (): ReactElement => <p>A card</p>',
    'ui/Total.tsx': 'export const Total = () => <p>In all</p>',
    'ui/Shared.tsx': 'export const Shared = () => <p>For both</p>',
  }

  test('a Server Component awaits getLang, and what a client component imports gets a hook', async () => {
    const { text, listed } = await extracted(files, { packages: ['next', 'mobx'] })
    expect(text('app/[lang]/shop/page.tsx')).toContain(`import { getLang } from '../../../lang/get-lang'
export default async function Shop() {
  const lang = await getLang()
  return <h1>{lang.shop.ourShop()}</h1>`)
    expect(text('app/[lang]/layout.tsx')).toBe(
      files['app/[lang]/layout.tsx'].replace('Tea room', '{lang.appLayout.teaRoom()}'),
    )
    expect(text('ui/Card.tsx')).toContain(
      'Card = async (): Promise<ReactElement> => {\n  const lang = await getLang()',
    )
    expect(text('app/[lang]/shop/Cart.tsx')).toContain('const lang = useLang()')
    expect(text('ui/Total.tsx')).toContain('const lang = useLang()')
    expect(listed).toEqual([
      expect.stringMatching(/^layout.tsx:4 .*cannot await/),
      expect.stringMatching(/^layout.tsx:7 .*The constant metadata/),
      expect.stringMatching(/^global-error.tsx:2 .*no language/),
      expect.stringMatching(/^Mail.tsx:1 .*no language/),
      expect.stringMatching(/^Shared.tsx:1 .*Both Server Components and client/),
    ])
  })
})
