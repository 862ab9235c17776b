import { join } from 'node:path'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../../../../../test/support/type-check.js'
import { packageFolder } from '../../fixtures/project.js'
import { build } from '../../index.js'
import { reactIntlApp } from './fixtures/render-both.js'

const VIEW = `import { Component } from 'react'
import { defineMessages, FormattedDate, FormattedMessage, injectIntl, IntlProvider, useIntl, type WrappedComponentProps } from 'react-intl'

const messages = defineMessages({
  title: { id: 'cart.title', defaultMessage: 'Cart' },
  terms: { id: 'terms', defaultMessage: '{name}, read the <a>terms</a>' },
})

export function Terms({ name, kind }: { name: string; kind: keyof typeof messages }) {
  const { formatMessage, formatNumber } = useIntl()
  return (
    <p title={formatMessage(messages[kind], { name }) + formatNumber(1, { style: 'percent' })}>
      <FormattedMessage {...messages.terms} values={{ name, unused: 1, a: (text) => <a>{text}</a> }} />
      <FormattedMessage {...messages[kind]} values={{ name: <b>{name}</b> }} />
      <FormattedDate value={name} month="long" />
    </p>
  )
}

class Title extends Component<WrappedComponentProps & { level: number }> {
  override render() {
    return <h1 aria-level={this.props.level}>{this.props.intl.formatMessage(messages.title)}</h1>
  }
}
const Heading = injectIntl(Title)

export const App = ({ locale }: { locale: string }) => (
  <IntlProvider locale={locale}>
    <Heading level={1} />
  </IntlProvider>
)
`
const REGISTER = `import type { Messages } from '../out/index.js'
declare module '@intl-state/core' {
  interface Register {
    messages: Messages
  }
}
`

test('converted TypeScript compiles', async () => {
  const tsconfig = { extends: join(packageFolder, '../../tsconfig.base.json'), include: ['src'] }
  const app = reactIntlApp({ 'view.tsx': VIEW, 'register.ts': REGISTER }, undefined, {
    'tsconfig.json': tsconfig,
  })
  expect(await app.migrate()).toMatchObject({ converted: 6, left: 0 })
  await build({ dir: join(app.root, 'locale'), out: join(app.root, 'out') })
  expect(typeErrorsIn(app.root), app.text('src/view.tsx')).toBe('')
})
