import { deepStrictEqual } from 'node:assert'
import { join } from 'node:path'
import { IntlMessageFormat } from 'intl-messageformat'
import { launchChromium } from '../../test/support/chromium.js'
import { mapValues, withGapsFilled } from '../catalogs/catalog-code.js'
import { withLanguages } from '../catalogs/more-languages.js'
import { appFiles, dealCalls, ROUTES, VALUES } from '../catalogs/routed-app.js'
import { paraglide } from '../libraries/paraglide.js'
import { wholeLoaders, withIntlState, withoutText, withParaglide } from '../libraries/routed-apps.js'
import { interleave } from '../measure/interleave.js'
import { runScript } from '../measure/run-script.js'
import { weighVisit } from '../measure/weigh-visit.js'
import { workFolder, writeFiles } from '../measure/work-folder.js'

const sum = (values) => values.reduce((total, value) => total + value, 0)
const oneRoute = ([shell, ...routes]) => ({ value: shell + Math.round(sum(routes) / routes.length) })
const allRoutes = (steps) => ({ value: sum(steps) })
const budget = (value) => ({ name: `${value.toLocaleString('en')} B`, cell: { value } })

/** Builds the app with each library, and gives the bytes of each step of a visit, less those of the app alone. */
async function measure(browser, { select, rounds, app: { catalogs, language } }) {
  const pages = dealCalls(catalogs.en)
  const filled = withGapsFilled(catalogs)[language]
  const textOf = ({ key, args }) =>
    new IntlMessageFormat(filled[key], catalogs[language][key] ? language : 'en').format(
      mapValues(args, (variable) => VALUES[variable]),
    )

  async function write(name, makeApp, languages) {
    const folder = workFolder(`first-load-${name}`)
    const app = await makeApp(languages, language, folder)
    writeFiles(folder, { ...appFiles(pages, app), ...app.files })
    const args = [folder, JSON.stringify(app.options ?? {})]
    return { name, folder, build: () => runScript('time-build.js', args) }
  }

  const visit = ({ folder }) => weighVisit(browser, join(folder, 'dist'), ROUTES, language)
  const bare = await write('bare', withoutText)
  bare.build()
  const bareSteps = await visit(bare)

  async function weigh(built) {
    const steps = await visit(built)
    const shown = steps.map(({ texts }) => texts)
    const expected = pages.map((calls) => calls.map(textOf))
    deepStrictEqual(shown, expected, `${built.name} shows the wrong text`)
    return steps.map(({ bytes }, at) => bytes - bareSteps[at].bytes)
  }

  async function run(...description) {
    const app = await write(...description)
    app.build()
    return weigh(app)
  }

  const [seven, thirty] = [7, 30].map((count) => withLanguages(catalogs, count))
  const split30 = await write('split-30', withIntlState(true), thirty)
  const whole30 = await write('whole-30', withIntlState(false), thirty)
  const found = {
    times: await interleave({ split: split30.build, whole: whole30.build }, rounds),
    whole: await run('whole-7', withIntlState(false), seven),
    with7: { 'intl-state': await run('split-7', withIntlState(true), seven) },
    with30: { 'intl-state': await weigh(split30) },
  }
  for (const { id, app } of select(wholeLoaders)) found.with7[id] = await run(id, app, seven)
  if (select([paraglide]).length) {
    found.with7[paraglide.id] = await run('paraglide-7', withParaglide, seven)
    found.with30[paraglide.id] = await run('paraglide-30', withParaglide, thirty)
    found.fixed = await run('paraglide-1', withParaglide, { [language]: filled })
  }
  return found
}

export async function firstLoad(options) {
  const browser = await launchChromium()
  const { times, whole, with7, with30, fixed } = await measure(browser, options).finally(() =>
    browser.close(),
  )
  const cells = mapValues(with7, oneRoute)
  const ours = { 'intl-state': cells['intl-state'] }
  const more = mapValues(with30, (steps, id) => ({ value: oneRoute(steps).value - cells[id].value }))
  const unsplit = (cell) => ({ name: `unsplit, ${cell.value.toLocaleString('en')}`, cell })
  const inBytes = [
    { work: 'Shell and one route, against the others', cells, against: 'best peer' },
    { work: 'Shell and one route, against no splitting', cells: ours, against: unsplit(oneRoute(whole)) },
    fixed && {
      work: 'Shell and one route, against a one-language build',
      cells: { ...ours, [paraglide.id]: oneRoute(fixed) },
      against: paraglide.id,
    },
    {
      work: 'What 30 languages add to 7',
      cells: more,
      against: { name: '7 languages', cell: ours['intl-state'] },
    },
    {
      work: `All ${ROUTES} routes, 7 languages`,
      cells: mapValues(with7, allRoutes),
      against: unsplit(allRoutes(whole)),
    },
  ]
  const details = [
    ...inBytes.filter(Boolean).map((line) => ({ ...line, unit: 'B' })),
    {
      work: 'Split build, 30 languages',
      unit: 's',
      cells: { 'intl-state': times.split },
      against: { name: 'unsplit', cell: times.whole },
    },
  ]
  return [
    {
      work: 'First load, split: shell and one route',
      unit: 'B',
      cells,
      against: budget(23_000),
      // Generated text is short and packs well, so it would meet any such budget.
      atMost: options.app.kind === 'real' ? 1 : undefined,
    },
    ...details.map((line) => ({ ...line, section: 'splitting' })),
  ]
}
