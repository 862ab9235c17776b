import { describe, expect, test } from 'vitest'
import { keyApp } from '../fixtures/key-app.js'

const CATALOGS = {
  'locale/en.json': {
    name: 'Name',
    shop: { buy: 'Buy', returns: 'Returns', state: { open: 'Open', shut: 'Shut' } },
    help: { ask: 'Ask' },
    'plan.v2': 'Plan',
  },
  'locale/en/settings.json': { title: 'Settings' },
}

async function renamed(names, code, others = {}) {
  const [before, after] = code.startsWith('import') ? ['', '\n'] : ['function view(lang) { ', '\n}']
  const app = keyApp({ ...CATALOGS, 'src/a.tsx': before + code + after, ...others })
  const listed = await app.rename(...names.split(' '))
  return {
    code: app.text('src/a.tsx').slice(before.length, -after.length),
    listed: listed.map((place) => place.replace('src/a.tsx:', '')),
  }
}

/** Each case has the code before, and then the code after or the places that are listed. */
const CASES = {
  'shop.returns shop.refunds': [
    ['lang.shop.returns(); lang.shop.buy()', 'lang.shop.refunds(); lang.shop.buy()'],
    ['useLang()?.shop?.returns?.()', 'useLang()?.shop?.refunds?.()'],
    ['(store.lang.shop)!["returns"]()', '(store.lang.shop)!.refunds()'],
    ['lang.shop // why\n  .returns()', 'lang.shop // why\n  .refunds()'],
    ['const s = lang.shop; s.returns()', 'const s = lang.shop; s.refunds()'],
    ['const s = useScope("shop"); rich(s.returns)', 'const s = useScope("shop"); rich(s.refunds)'],
    ['const { shop } = useLang(); shop.returns()', 'const { shop } = useLang(); shop.refunds()'],
    ['const { returns, buy } = useLang().shop', 'const { refunds: returns, buy } = useLang().shop'],
    ['const { shop: { returns: refunds } } = useLang()', 'const { shop: { refunds } } = useLang()'],
    ['(l: Intl) => l.shop.returns', '(l: Intl) => l.shop.refunds'],
    ['translate(lang, a ? "shop.returns" : `shop.buy`)', 'translate(lang, a ? "shop.refunds" : `shop.buy`)'],
    ['findMessage(lang.shop, "returns")', 'findMessage(lang.shop, "refunds")'],
    ['lang.shop[a ? "returns" : "buy"]()', 'lang.shop[a ? "refunds" : "buy"]()'],
    ['const k = "shop.returns"; translate(lang, k)', 'const k = "shop.refunds"; translate(lang, k)'],
    ['show({ key: "shop.returns", values })', 'show({ key: "shop.refunds", values })'],
    ['const k: MessageKey[] = ["shop.returns"]', 'const k: MessageKey[] = ["shop.refunds"]'],
    [
      'const k = { a: "shop.returns" } satisfies Record<Tab, MessageKey>',
      'const k = { a: "shop.refunds" } satisfies Record<Tab, MessageKey>',
    ],
    ['order.returns; data.shop.buy(); log("returns")', []],
    ['track("shop.returns")', ['1 REVIEW']],
    ['const k = "shop.returns"; log(k)\ntranslate(lang, k)', ['1 REVIEW', '2 NOT_CONVERTED']],
    ['api.shop.returns()', ['1 REVIEW']],
    ['findMessage(text.shop, "returns")', ['1 REVIEW']],
    ['type T = Messages["shop"]["returns"]\ntype U = typeof lang.shop.returns', ['1 REVIEW', '2 REVIEW']],
    [
      'lang.shop[name]()\nfindMessage(lang, `shop.${name}`)\ntranslate(lang, toast)',
      ['1 DYNAMIC_KEY', '2 DYNAMIC_KEY', '3 DYNAMIC_KEY'],
    ],
    ['<Row text={lang.shop} />', ['1 DYNAMIC_KEY']],
    ['const s = a ? lang.shop : other\ns.returns()', ['2 REVIEW']],
    ['const row = (s) => s.returns()\nrow(lang.shop)', ['1 REVIEW']],
  ],
  'name title': [
    ['lang.name(); const n = lang.name', 'lang.title(); const n = lang.title'],
    ['user.name; const column = { key: "name" }', []],
    ['findMessage(group, "name")', ['1 REVIEW']],
    ['languages.map((lang) => lang.name)', ['1 REVIEW']],
    ['const k = "name"; use(k)\ntranslate(lang, pick())', ['1 REVIEW', '2 DYNAMIC_KEY']],
  ],
  'shop.returns help.sign-in': [
    ['lang?.shop\n  .returns()', "lang?.help['sign-in']()"],
    ['useScope("shop").returns()', `useScope("help")['sign-in']()`],
    ['const { shop: { returns } } = useLang()', "const { help: { 'sign-in': returns } } = useLang()"],
    ['const s = useScope("shop");\ns.returns()', `const helpLang = useScope("help");\nhelpLang['sign-in']()`],
    [
      'const s = lang.shop\ns.returns() + s.buy()',
      "const helpLang = lang.help\nconst s = lang.shop\nhelpLang['sign-in']() + s.buy()",
    ],
    ['const s = lang.shop; useMemo(() => s.returns(), [s])', ['1 NOT_CONVERTED']],
    ['const { returns } = useLang().shop', ['1 NOT_CONVERTED']],
    ['findMessage(lang.shop, "returns")', ['1 NOT_CONVERTED']],
  ],
  'shop store': [
    ['lang.shop[name](); <Row text={lang.shop} />', 'lang.store[name](); <Row text={lang.store} />'],
    ['const s = useScope("shop"); s.state.open()', 'const s = useScope("store"); s.state.open()'],
    ['findMessage(lang, `shop.state.${state}`)', 'findMessage(lang, `store.state.${state}`)'],
    ['findMessage(lang, "shop." + name)', 'findMessage(lang, "store." + name)'],
    ['findMessage(lang.shop, "state.open")', 'findMessage(lang.store, "state.open")'],
    ['import a from "shop"; createSlice({ name: "shop" }); state.shop.buy', []],
    ['useText("shop")', ['1 REVIEW']],
    ['const key = `shop.${name}`; log(key)', ['1 REVIEW']],
  ],
  'shop help.shop': [['useScope("shop").buy()', 'useScope("help").shop.buy()']],
  'shop.state shop.hours': [['findMessage(lang.shop, `state.${a}`)', 'findMessage(lang.shop, `hours.${a}`)']],
  'shop.buy buy': [['const s = useScope("shop")\ns.buy()', ['2 NOT_CONVERTED']]],
  'plan.v2 plan.v3': [
    ['lang["plan.v2"](); translate(lang, "plan.v2")', `lang['plan.v3'](); translate(lang, "plan.v3")`],
  ],
  'settings options': [
    ['useScope("settings").title()', 'useScope("options").title()'],
    ['languages.load(codes, "settings")', ['1 REVIEW']],
  ],
  'shop.buy settings.buy': [['useScope("shop").buy()', 'useScope("settings").buy()']],
}

describe.each(Object.entries(CASES))('rename %s', (names, cases) => {
  test.each(cases)('%s', async (code, expected) => {
    const result = Array.isArray(expected) ? { code, listed: expected } : { code: expected, listed: [] }
    expect(await renamed(names, code)).toEqual(result)
  })
})

test('follows lang through the wrappers and props of other files', async () => {
  const others = {
    'src/use-t.ts': 'export const useT = () => useLang()',
    'src/page.tsx': 'export const Page = () => <Row t={useLang()} />',
  }
  const code = (key) =>
    `import { useT } from './use-t'\nuseT().shop.${key}\nconst Row = ({ t }) => t.shop.${key}()`
  expect(await renamed('shop.buy shop.pay', code('buy'), others)).toEqual({ code: code('pay'), listed: [] })
})

test('lists a use that now needs a namespace, on the line that it has afterwards', async () => {
  expect(
    await renamed('shop.buy settings.buy', 'const s = lang.shop\ns.returns()\ns.buy()\nlang.shop.buy()'),
  ).toEqual({
    code: 'const settingsLang = lang.settings\nconst s = lang.shop\ns.returns()\nsettingsLang.buy()\nlang.settings.buy()',
    listed: ['4 REVIEW', '5 REVIEW'],
  })
})

test('lists the key in files that are no scripts', async () => {
  const others = { 'src/menu.json': '[\n"shop.buy"]', 'src/b.vue': '<p>{{ lang.shop.buy() }}</p>' }
  expect((await renamed('shop.buy shop.pay', '', others)).listed).toEqual([
    'src/b.vue:1 REVIEW',
    'src/menu.json:2 REVIEW',
  ])
})
