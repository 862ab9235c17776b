import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { readProject } from '../check/read-project.js'
import { findKeys } from './find-keys.js'
import { indexKeys, keysMatching } from './key-index.js'
import { parseCode } from './parse-code.js'

const FILES = {
  'en.json': {
    title: 'T',
    'flat.a': 'A',
    'flat.a.more': 'M',
    'flat.b': 'B',
    status_on: 'On',
    status_off: 'Off',
    errors: { lost: 'L', net: { down: 'D', slow: 'S' } },
    steps: ['One', 'Two'],
  },
  'en/settings.json': { heading: 'H', save: 'S' },
}

async function index() {
  return indexKeys((await readProject(project(FILES))).languages[0])
}

/** The keys, and each prefix with a star. */
async function found(code, isCautious) {
  const parsed = await parseCode('a.tsx', `function Component(props, x) { ${code} }`)
  expect(parsed.errors).toEqual([])
  const { keys, reaches } = findKeys(parsed, await index(), { isCautious })
  return [...new Set([...keys, ...reaches.map(({ prefix }) => `${prefix}*`)])].sort().join(' ')
}

test.each([
  ['useLang().title()', 'title'],
  ['any.thing?.errors.net.down()', 'errors.net.down'],
  [`x['flat.a']()`, 'flat.a'],
  [`const { errors: { net }, title } = x; net.slow()`, 'errors.net.slow title'],
  [`const net = (useLang() as any).errors.net!; net.down()`, 'errors.net.down'],
  [`let group; group = x ? useLang().errors : null; group.lost()`, 'errors.lost'],
  [`const s = useScope('settings'); s.save()`, 'settings.save'],
  [`const { heading } = useScope$1('settings')`, 'settings.heading'],
  [`rich(useLang().errors.lost, {})`, 'errors.lost'],
  [`dispatch({ key: 'errors.net.down' })`, 'errors.net.down'],
  [`translate(useLang(), { key: 'title', values: x })`, 'title'],
  [`findMessage(useLang().errors, 'net.slow')`, 'errors.net.slow'],
  [`const key = x ? 'down' : 'slow'; useLang().errors.net[key]()`, 'errors.net.down errors.net.slow'],
  [`const net = useLang().errors.net; useMemo(() => net.down(), [net])`, 'errors.net.down'],
  [`x.show = useLang().errors.lost`, 'errors.lost'],
  [`const show = (group) => group.lost(); show(useLang().errors)`, 'errors.lost'],
  [`return <Child key="title" lang={useLang()} />`, 'title'],
])('%s names only %s', async (code, keys) => expect(await found(code)).toBe(keys))

test.each([
  [`return <Child labels={useLang().errors} />`, 'errors.*'],
  [`return useScope('settings')`, 'settings.*'],
  [`show(store.lang.errors.net)`, 'errors.net.*'],
  [`show(x.errors.net)`, 'errors.net.*'],
  [`return <Child labels={x.errors} />`, 'errors.*'],
  [`const message = x.errors[x]`, 'errors.*'],
  [`useText('settings').save()`, 'settings.*'],
  [`Object.keys(this.props.lang.errors)`, 'errors.*'],
  [`const { lang: { errors } } = props; errors[x]()`, 'errors.*'],
  [`const { lost, ...rest } = currentLang(slice).errors; show(rest)`, 'errors.* errors.lost'],
  [`slice.selectLang(x).errors[x]`, 'errors.*'],
  [`const l = useSelector(slice.selectLang); x in l.errors`, 'errors.*'],
  [`const lang = useScope('errors'); lang[x]()`, 'errors.*'],
  [`useLang().errors.lost = () => 'Spied'`, 'errors.* errors.lost'],
  [`const { net } = useLang().errors; (net.down as any) = x`, 'errors.net.* errors.net.down'],
  [`delete useLang().errors?.lost`, 'errors.* errors.lost'],
  [`x.errors[x]?.()`, 'errors.*'],
  [`findMessage(x.errors, x)`, 'errors.*'],
  ['useLang()[`status_${x}`]()', 'status_*'],
  [`translate(useLang(), 'flat.' + x + '.more')`, 'flat.*'],
  ['return { key: `errors.net.${x}` }', 'errors.net.*'],
  [`return <Child prefix="errors.net" />`, 'errors.net.*'],
  [`x.steps.map(show)`, 'steps.*'],
  [`show('steps.1')`, 'steps.*'],
])('%s reaches %s', async (code, keys) => expect(await found(code)).toBe(keys))

test.each([
  `useLang()[x]()`,
  `translate(props.lang, x.toast)`,
  `findMessage(x, props.key)`,
  `Object.keys(useLang())`,
  `useLang().$getMessageFunction(x)`,
  `useScope(x)`,
  `return (lang) => lang[x]`,
  `return (l: Intl) => l[x]`,
  `const show = (l) => l[x](); show(useLang())`,
  `let key = 'a'; key = x; useLang()[key]`,
  `translate(useLang(), { key: 'none', ...x })`,
  `const a = b, b = a; useLang()[a]`,
])('%s may reach any key', async (code) => expect(await found(code)).toBe('*'))

test.each([
  `show(state.errors, props.errors, store.getState().errors); state.errors[x]`,
  `return { ...x.lang, name: names[x.lang] }`,
  `canvas.translate(x, props)`,
  'return `s${x}`',
  `const l = useLang(); { const l = x; l[x]() }`,
])('%s is not taken for messages', async (code) => expect(await found(code)).toBe(''))

test('when cautious, takes anything with the name of a group for it', async () => {
  expect(await found('show(state.errors); show(`stat${x}`)', true)).toBe('errors.* stat*')
  expect(await found(`useScope('settings').save(); x['errors'].lost()`, true)).toBe(
    'errors.lost settings.save',
  )
})

test('knows an import by its own name', async () => {
  const code = `import { useLang as useT } from './i18n'\nexport const A = () => <B of={useT().errors} />`
  const { reaches } = findKeys(await parseCode('a.jsx', code), await index())
  expect(reaches).toEqual([{ prefix: 'errors.', reason: 'passed', start: code.indexOf('useT().') }])
})

test('keeps a group that other modules may import', async () => {
  const parsed = await parseCode('a.js', 'export const labels = store.lang.errors')
  expect(findKeys(parsed, await index()).reaches).toMatchObject([{ prefix: 'errors.' }])
})

test.each([
  ['errors.net', 'errors.net.down errors.net.slow'],
  ['status_*', 'status_on status_off'],
  ['*.down', 'errors.net.down'],
  ['titl', ''],
  ['', ''],
  ['(', ''],
])('the pattern "%s" keeps "%s"', async (pattern, keys) => {
  expect(keysMatching(await index(), pattern).join(' ')).toBe(keys)
})
