import { describe, expect, test } from 'vitest'
import { extractJsx, untranslatedApp } from './fixtures/untranslated-app.js'

describe('takes', () => {
  test.each([
    ['<p>Green tea</p>', '<p>{lang.tea.greenTea()}</p>', { greenTea: 'Green tea' }],
    [
      '<p>\n    Tea &amp;\n    cake\n  </p>',
      '<p>\n    {lang.tea.teaCake()}\n  </p>',
      { teaCake: 'Tea & cake' },
    ],
    ['<img alt="A cup" src="cup" />', '<img alt={lang.tea.aCup()} src="cup" />', { aCup: 'A cup' }],
    ['<Field helperText="Be brief" />', '<Field helperText={lang.tea.beBrief()} />', { beBrief: 'Be brief' }],
    ['<Dialog desc="Be brief" />', '<Dialog desc={lang.tea.beBrief()} />', { beBrief: 'Be brief' }],
    ['<Button>OK</Button>', '<Button>{lang.tea.ok()}</Button>', { ok: 'OK' }],
    ['<Avatar>You</Avatar>', '<Avatar>{lang.tea.you()}</Avatar>', { you: 'You' }],
    ['<input type="submit" value="Pay" />', '<input type="submit" value={lang.tea.pay()} />', { pay: 'Pay' }],
    [
      "<p>{on ? 'Hot' : 'Cold'}</p>",
      '<p>{on ? lang.tea.hot() : lang.tea.cold()}</p>',
      { hot: 'Hot', cold: 'Cold' },
    ],
    ["<p>{name || 'Guest'}</p>", '<p>{name || lang.tea.guest()}</p>', { guest: 'Guest' }],
    ['<p><Icon />&nbsp;Save</p>', '<p><Icon />&nbsp;{lang.tea.save()}</p>', { save: 'Save' }],
    [
      '<p><b>Save</b> <i>Save</i></p>',
      '<p><b>{lang.tea.save()}</b> <i>{lang.tea.save2()}</i></p>',
      { save: 'Save', save2: 'Save' },
    ],
    ["<p>It's {'{'}ok{'}'} &lt;b&gt;</p>", '<p>{lang.tea.itsOkB()}</p>', { itsOkB: "It's '{'ok'}' '<'b>" }],
    ['<p>3 Crème brûlée</p>', '<p>{lang.tea.cremeBrulee()}</p>', { cremeBrulee: '3 Crème brûlée' }],
    ['<p>Message</p>', '<p>{lang.tea.messageText()}</p>', { messageText: 'Message' }],
    ['<p>緑茶</p>', '<p>{lang.tea.緑茶()}</p>', { 緑茶: '緑茶' }],
    [
      '<p>{list.length} in stock</p>',
      '<p>{lang.tea.inStock({ count: list.length })}</p>',
      { inStock: '{count} in stock' },
    ],
    ['<p>Hi {user.name}!</p>', '<p>{rich(lang.tea.hi, { name: user.name })}</p>', { hi: 'Hi {name}!' }],
    [
      '<p>Hi {children}!</p>',
      '<p>{rich(lang.tea.hi, { children: <>{children}</> })}</p>',
      { hi: 'Hi {children}!' },
    ],
    [
      '<a title={`Open ${name}`} />',
      '<a title={lang.tea.open({ name: String(name) })} />',
      { open: 'Open {name}' },
    ],
    [
      '<p>Read the <a href="/t">terms</a>.</p>',
      '<p>{rich(lang.tea.readTheTerms, { link: <a href="/t" /> })}</p>',
      { readTheTerms: 'Read the <link>terms</link>.' },
    ],
    [
      '<p>Run <code>npm test</code></p>',
      '<p>{rich(lang.tea.run, { code: <code>npm test</code> })}</p>',
      { run: 'Run {code}' },
    ],
    ['<p>One<br />two</p>', '<p>{rich(lang.tea.oneTwo, { br: <br /> })}</p>', { oneTwo: 'One<br></br>two' }],
    [
      "<p>Alerts are {on ? 'on' : 'off'}</p>",
      '<p>{lang.tea.alertsAre({ on: Boolean(on) })}</p>',
      { alertsAre: 'Alerts are {on, select, true {on} other {off}}' },
    ],
    [
      '<option value="a">Cup {n}</option>',
      '<option value="a">{lang.tea.cup({ n })}</option>',
      { cup: 'Cup {n}' },
    ],
    [
      "<Table columns={[{ title: 'Name', field: 'Name2' }]} />",
      "<Table columns={[{ title: lang.tea.name(), field: 'Name2' }]} />",
      { name: 'Name' },
    ],
    ["<p>{[{ label: 'tea' }].map(row)}</p>", '<p>{[{ label: lang.tea.tea() }].map(row)}</p>', { tea: 'tea' }],
    ['<p>Hot {/* or iced */} tea</p>', '<p>{lang.tea.hotTea() /* or iced */}</p>', { hotTea: 'Hot  tea' }],
    [
      "<p>{step === 1 ? 'Next' : 'Finish'}</p>",
      '<p>{step === 1 ? lang.tea.next() : lang.tea.finish()}</p>',
      { next: 'Next', finish: 'Finish' },
    ],
    [
      '<p translate="no">Acme <b translate="yes">Shop</b></p>',
      '<p translate="no">Acme <b translate="yes">{lang.tea.shop()}</b></p>',
      { shop: 'Shop' },
    ],
  ])('%s', async (before, jsx, messages) => {
    expect(await extractJsx(before)).toEqual({ jsx, messages, listed: [] })
  })

  test.each([
    ['lucide-react', 'Invite'],
    ['@heroicons/react/24/solid', 'Invite'],
    ['./icons', 'Invite'],
    ['./lexicon', 'Invite {send}'],
  ])('a label before a component from %s', async (from, invite) => {
    const app = untranslatedApp({
      'src/Tea.jsx': `import { Send } from '${from}'\nexport const Tea = () => <p>Invite <Send /></p>\n`,
    })
    await app.extract()
    expect(app.catalog().tea).toEqual({ invite })
  })

  test("the app's own props and functions", async () => {
    const settings = { extract: { props: ['badge'], functions: ['toast'] } }
    const before = `<Tab badge="new" onClick={() => [toast.error('Too hot'), toast.dismiss('old'), toast({ title: 'Done' }), log('Not this')]} />`
    expect((await extractJsx(before, { settings })).messages).toEqual({
      new: 'new',
      tooHot: 'Too hot',
      done: 'Done',
    })
    expect((await extractJsx(before)).messages).toEqual({})
  })

  test.each([
    ['{ name }: { name: string }', '{lang.tea.hi({ name })}'],
    ['{ name }: { name?: string }', '{rich(lang.tea.hi, { name: <>{name}</> })}'],
    ['{ name }: Imported', '{rich(lang.tea.hi, { name: <>{name}</> })}'],
  ])('a value of %s in TypeScript', async (props, call) => {
    const { jsx } = await extractJsx('<p>Hi {name}</p>', {
      file: 'src/Tea.tsx',
      head: `function Tea(${props}) {`,
    })
    expect(jsx).toBe(`<p>${call}</p>`)
  })
})

test.each([
  '<p className="big box" data-testid="Tea cup" id="Tea" />',
  '<a href="Tea time">https://example.com/tea</a>',
  '<input placeholder="ann@example.com" name="Tea" value="Tea" />',
  '<p>42 % | @ann {size}px</p>',
  '<p>Morbi leo risus</p>',
  '<Avatar><AvatarFallback>AB</AvatarFallback></Avatar>',
  '<Form values={{ title: "Tea" }} defaultValues={{ title: "Tea" }} />',
  '<pre title="Tea">Green tea</pre>',
  '<p translate="no">Green <b>tea</b></p>',
  '<Table caption="top" style={{ content: "Tea time" }} />',
  '<div>\n{/* intl-state-ignore */}\n<p>Green tea</p></div>',
  '<p>{/* intl-state-ignore: a brand */}Green tea</p>',
  '<img\n// intl-state-ignore\nalt="Green tea" />',
  '<img alt="Green tea" // intl-state-ignore\n/>',
  '<p>{/* intl-state-ignore-file */}<b>Green tea</b></p>',
])('leaves %s', async (jsx) => {
  expect(await extractJsx(jsx)).toEqual({ jsx, messages: {}, listed: [] })
})

test.each([
  [
    "<p>You have {n} cup{n === 1 ? '' : 's'}.</p>",
    '{n, plural, one {You have # cup.} other {You have # cups.}}',
  ],
  ["<p>{a.length} {a.length !== 1 ? 'cups' : 'cup'}</p>", '{count, plural, one {# cup} other {# cups}}'],
  [
    "<p>{n} <b>cup{n > 1 && 's'}</b> left</p>",
    '{n, plural, one {# <b>cup</b> left} other {# <b>cups</b> left}}',
  ],
  ["<p title={n === 1 ? 'A cup' : `${n} pots`} />", '{n, plural, one {A cup} other {# pots}}'],
  ["<select>{[{ label: 'Tea' }].map((one) => <option value={one.label} />)}</select>", 'an id of its own'],
  [
    "<p><b>{name}{n > 1 ? 's' : ''}</b> selected</p>",
    '{n, plural, one {<b>{name}</b> selected} other {<b>{name}s</b> selected}}',
  ],
  ['<option>Green tea</option>', 'Give it a value'],
  ['<p title="Green\n tea" />', 'Write the text on one line'],
  ["<Tabs items={[{ label: 'Home' }]} on={tab === 'Home'} />", 'an id of its own'],
])('lists %s', async (jsx, cure) => {
  expect(await extractJsx(jsx)).toEqual({ jsx, messages: {}, listed: [expect.stringContaining(cure)] })
})
