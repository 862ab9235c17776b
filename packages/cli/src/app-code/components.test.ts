import { expect, test } from 'vitest'
import { componentAround, plainlyCalledNames } from './components.js'
import { parseScript } from './edit/read-script.js'

async function takesHook(code, otherFile = '') {
  const source = await parseScript('view.tsx', code)
  const here = source.all('Identifier').find(({ name }) => name === 'HERE')
  return !!componentAround(source, here, plainlyCalledNames([code, otherFile]))
}

const CHIP = 'export const Chip = () => <b>{HERE}</b>\n'

test.each([
  'export function FAQ() { return <p>{HERE}</p> }',
  'export default observer(() => <p>{HERE}</p>)',
  'export function useTitle() { return useShop(HERE) }',
  "import React from 'react'; export default () => React.useState(HERE)",
  "import { useSelector } from 'react-redux'; export const wrap = () => () => useSelector(HERE)",
  `${CHIP}Chip.displayName = 'Chip'; export default connect(select)(Chip)`,
  `${CHIP}const page = [<Chip />, <Route component={Chip} />]`,
])('a hook may be added to %s', async (code) => {
  expect(await takesHook(code)).toBe(true)
})

test.each([
  'export function setUp(editor) { editor.useDefaults(); return HERE }',
  'export function useDefaults(editor) { editor.useDefaults(); return HERE }',
  "import { useFakeTimers } from 'sinon'; function setUp() { useFakeTimers(); return HERE }",
  'export async function Page() { return <p>{HERE}</p> }',
  'const chips = xs.map(function Chip() { return <b>{HERE}</b> })',
  `${CHIP}const chips = xs.map(Chip)`,
  `${CHIP}const chip = Chip()`,
  `${CHIP}const chip = Chip.call(null)`,
  `${CHIP}const list = <List row={Chip} />`,
  `${CHIP}const columns = [{ cell: Chip }]`,
])('no hook may be added to %s', async (code) => {
  expect(await takesHook(code)).toBe(false)
})

test.each(['xs.map(Chip)', 'Chip({ size })', '<List renderItem={Chip} />'])(
  'no hook may be added to a component that another file uses as in %s',
  async (otherFile) => {
    expect(await takesHook(CHIP, otherFile)).toBe(false)
  },
)
