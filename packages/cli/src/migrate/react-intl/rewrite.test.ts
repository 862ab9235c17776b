import { expect, test } from 'vitest'
import { reactIntlApp, renderBoth } from './fixtures/render-both.js'

const CATALOGS = {
  en: { title: 'Cart', hello: 'Hello {name}', terms: 'Read the <a>terms</a>', time: 'Time' },
  de: { title: 'Korb', hello: 'Hallo {name}', terms: 'Lies die <a>Regeln</a>', time: "S''ist Zeit" },
}

const viewOf = (expression) => `import { FormattedMessage, FormattedNumber, useIntl } from 'react-intl'
export default function View(props) {
  const intl = useIntl()
  return <div>{${expression}}</div>
}
`

test('converts a CommonJS class and a function with require, and keeps their HTML', async () => {
  const { results, left } = await renderBoth({
    catalogs: CATALOGS,
    provided: { textComponent: 'span' },
    sources: {
      'view-class.cjs': `const React = require('react');
const FormattedMessage = require('react-intl').FormattedMessage;
class View extends React.Component {
  render() {
    return <p><FormattedMessage id="title" /></p>;
  }
}
module.exports = View;
`,
      'view-function.cjs': `const React = require('react');
const library = require('react-intl');
const View = () => <library.FormattedMessage id="hello" values={{ name: 'Ann' }} />;
module.exports = View;
`,
    },
  })
  expect(left).toBe(0)
  expect(results.map(({ after }) => after[1])).toEqual(['<p><span>Korb</span></p>', '<span>Hallo Ann</span>'])
  for (const { code, before, after } of results) {
    expect(after).toEqual(before)
    expect(code).not.toMatch(/\bimport\b|react-intl/)
  }
})

test('keeps the HTML of a child function, a key, a value that is an element, and a descriptor in props', async () => {
  const views = [
    '<FormattedMessage id="title">{(text) => <input placeholder={text} />}</FormattedMessage>',
    '[1, 2].map((n) => <FormattedMessage key={n} id="title" tagName="h2" />)',
    '<FormattedMessage id="hello" values={{ name: <FormattedMessage id="title" />, unused: 1 }} />',
    '<FormattedMessage {...props.label} values={{ a: (text) => <a href="/">{text}</a> }} />',
    'intl.formatMessage({ id: props.isLong ? "hello" : "title" }, { name: "Ann" })',
    '<FormattedMessage id="new" defaultMessage="Tom &amp; Jerry" />',
  ]
  const sources = Object.fromEntries(views.map((view, at) => [`view-${at}.jsx`, viewOf(view)]))
  const { results, left } = await renderBoth({
    catalogs: CATALOGS,
    sources,
    props: { label: { id: 'terms' } },
  })
  expect(left).toBe(0)
  for (const { code, before, after } of results) expect(after, code).toEqual(before)
})

test('gives a typed class lang in place of intl', async () => {
  const app = reactIntlApp(
    {
      'view.tsx': `import { Component } from 'react'
import { defineMessages, injectIntl, type WrappedComponentProps } from 'react-intl'

const messages = defineMessages({ title: { id: 'title', defaultMessage: 'Cart' } })

interface Props extends WrappedComponentProps {
  id: string
}

class View extends Component<Props> {
  render() {
    const { intl, id } = this.props
    return <p title={intl.formatMessage({ id })}>{intl.formatMessage(messages.title)}</p>
  }
}

export default injectIntl(View)
`,
    },
    CATALOGS,
  )
  expect(await app.migrate()).toMatchObject({ from: 'react-intl', converted: 2, left: 0 })
  expect(app.text('src/view.tsx')).toMatchInlineSnapshot(`
    "import { Component } from 'react'
    import { withLang, type LangProps } from '@intl-state/mobx'
    import { translate, type MessageKey } from '@intl-state/core'


    interface Props {
      id: string
    }

    class View extends Component<Props & LangProps> {
      render() {
        const { lang, id } = this.props
        return <p title={translate(lang, id as MessageKey)}>{lang.title()}</p>
      }
    }

    export default withLang(View)
    "
  `)
})

test.each([
  ['<FormattedMessage id="gone" />', 'no usable message'],
  ['<FormattedMessage id="hello" />', 'needs "name"'],
  ['<FormattedMessage id="time" />', "ICU's quotes"],
  ['<FormattedMessage {...props} />', 'may hold values'],
  ['<FormattedMessage id={props.id} defaultMessage="Other" />', 'only at run time'],
  ['intl.formatMessage({ id: "terms" }, { a: (text) => `*${text}*` })', 'may give text'],
  ['<a onClick={() => setError(<FormattedMessage id="title" />)} />', 'kept for later'],
  ['<FormattedNumber value={1} format="money" />', 'option format'],
  ['describe(intl)', 'use of intl'],
  ['window.intl.formatMessage({ id: "title" })', 'neither from useIntl'],
])('leaves and lists %s', async (expression, reason) => {
  const app = reactIntlApp({ 'view.jsx': viewOf(expression) }, CATALOGS)
  const { problems, converted } = await app.migrate()
  expect(converted).toBe(0)
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining(reason)])
  expect(app.text('src/view.jsx')).toContain(expression)
})

test('keeps injectIntl for a site that is left, and changes nothing on a second run', async () => {
  const view = `import { Component } from 'react'
import { injectIntl } from 'react-intl'
class View extends Component {
  render() {
    return <p lang={this.props.intl.locale}>{this.props.intl.formatMessage({ id: 'title' })}</p>
  }
}
export default injectIntl(View)
`
  const { app, results } = await renderBoth({ catalogs: CATALOGS, sources: { 'view.jsx': view } })
  expect(results[0].code).toContain('injectIntl(withLang(View))')
  expect(results[0].after).toEqual(['<p lang="en">Cart</p>', '<p lang="de">Korb</p>'])
  expect(await app.migrate()).toMatchObject({ files: [], converted: 0, left: 1 })
})

test("reads JavaScript that has Flow's simple annotations", async () => {
  const app = reactIntlApp(
    { 'view.js': viewOf('<FormattedMessage id="title" />').replace('props', 'props: Object') },
    CATALOGS,
  )
  expect(await app.migrate()).toMatchObject({ converted: 1, left: 0 })
  expect(app.text('src/view.js')).toContain('<div>{lang.title()}</div>')
})

test("wraps a class that has MobX's decorators", async () => {
  const view = `import { FormattedMessage } from 'react-intl'
@inject('stores')
@observer
class View extends Component {
  render = () => <FormattedMessage id="title" />
}
export default View
`
  const app = reactIntlApp({ 'view.jsx': view }, CATALOGS)
  expect(await app.migrate()).toMatchObject({ converted: 1, left: 0 })
  expect(app.text('src/view.jsx')).toContain('export default withLang(View)')
})

test('takes an app that imports both libraries for one of i18next, unless told', async () => {
  const sources = {
    'view.jsx': viewOf('<FormattedMessage id="title" />'),
    'other.js': "import 'x'\nimport i18n from 'i18next'",
  }
  const app = reactIntlApp(sources, CATALOGS)
  expect(await app.migrate({ dryRun: true })).toMatchObject({ from: 'i18next', converted: 0 })
  expect(await app.migrate({ from: 'react-intl' })).toMatchObject({ from: 'react-intl', converted: 1 })
})
