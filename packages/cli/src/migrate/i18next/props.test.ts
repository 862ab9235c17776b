import { expect, test } from 'vitest'
import { expectRewrite } from './fixtures/expect-rewrite.js'
import { importedApp } from './fixtures/i18next-app.js'

test('gives a class withLang in place of withTranslation, and the types that go with it', () =>
  expectRewrite(`
-import type { TFunction } from 'i18next'
+import { withLang, type LangProps } from '@intl-state/redux'
-import { Trans, withTranslation, type WithTranslation } from 'react-i18next'
-interface Props extends Themed, WithTranslation {
+interface Props extends Themed, LangProps {
   name: string
-  t: TFunction
 }
 class View extends Component<Props> {
-  close = () => confirm(this.props.t('title'))
+  close = () => confirm(this.props.lang.title())
   render() {
-    const { name, t, i18n } = this.props
+    const { lang, name } = this.props
-    return <p lang={i18n.language}>{t('hello', { name })} <Trans i18nKey="title" /></p>
+    return <p lang={lang.$locale}>{lang.hello({ name })} {this.props.lang.title()}</p>
   }
 }
-export default withTranslation()(withTheme(View))
+export default withLang(withTheme(View))
`))

test('converts createReactClass, compose and propTypes', () =>
  expectRewrite(
    `
-import { withTranslation } from 'react-i18next'
+import { withLang } from '@intl-state/redux'
 const View = createReactClass({
   propTypes: {
     size: PropTypes.number, // in pixels
-    t: PropTypes.func.isRequired,
     name: PropTypes.string,
   },
   render() {
-    const { t } = this.props
+    const { lang: messages } = this.props
-    return codes.map(function (lang) { return t('hot') + lang })
+    return codes.map(function (lang) { return messages.state.hot() + lang })
   },
 })
-export default compose(connect(select), withTranslation(null, { keyPrefix: 'state' }))(View)
+export default compose(connect(select), withLang)(View)
`,
    { file: 'src/view.jsx' },
  ))

test('gives a function the hook, and takes its wrapper away', () =>
  expectRewrite(`
-import { withTranslation, type WithTranslation } from 'react-i18next'
+import { useLang, useScope } from '@intl-state/redux'
-function View({ t, ...rest }: WithTranslation & Props) {
+function View({ ...rest }: Props) {
+  const inboxLang = useScope('inbox')
-  return <p {...rest}>{useMemo(() => t('title'), [t])}</p>
+  return <p {...rest}>{useMemo(() => inboxLang.title(), [inboxLang])}</p>
 }
-export default compose(withTranslation('inbox'), memo)(View)
+export default compose(memo)(View)
-export const Title = withTranslation()(({ t }) => t('title'))
+export const Title = () => {
+  const lang = useLang()
+  return lang.title()
+}
`))

test('keeps withTranslation around withLang while a site is left', () =>
  expectRewrite(`
+import { withLang, type LangProps } from '@intl-state/redux'
 import { withTranslation, type WithTranslation } from 'react-i18next'
-class View extends Component<WithTranslation> {
+class View extends Component<WithTranslation & LangProps> {
   render() {
-    const { t } = this.props
+    const { lang, t } = this.props
-    return t('title') + t('gone')
+    return lang.title() + t('gone')
   }
 }
-export default withTranslation()(View)
+export default withTranslation()(withLang(View))
`))

test('uses the lang that a class has already', () =>
  expectRewrite(`
 import { withLang } from '@intl-state/redux'
-import { t } from 'i18next'
-import { Trans, withTranslation } from 'react-i18next'
 class View extends Component {
   render() {
-    const { lang, t: say } = this.props
+    const { lang } = this.props
-    return <p>{lang.title()} {say('title')} {t('title')} <Trans i18nKey="title" /></p>
+    return <p>{lang.title()} {lang.title()} {this.props.lang.title()} {this.props.lang.title()}</p>
   }
 }
-export default withTranslation()(withLang(View))
+export default withLang(View)
`))

const inClass = (body, rest = '', base = 'Component') => `import { withTranslation } from 'react-i18next'
export class View extends ${base} {
  render() { ${body} }
}
export default withTranslation()(View)
${rest}`
const TITLE = "return this.props.t('title')"

test.each([
  ['its props are passed on', { 'src/view.tsx': inClass('return <Row {...this.props} />') }],
  [
    'its props are read elsewhere',
    { 'src/view.tsx': inClass(TITLE, "const select = (ownProps) => ownProps.t('title')") },
  ],
  ['it has a base class', { 'src/view.tsx': inClass(TITLE, '', 'Panel') }],
  ['it has a lang of its own', { 'src/view.tsx': inClass(`${TITLE} + this.props.lang`) }],
  ['it needs a namespace', { 'src/view.tsx': inClass("return this.props.t('inbox:title')") }],
  ['its file renders it bare', { 'src/view.tsx': inClass(TITLE, 'const bare = <View t={other} />') }],
  [
    'another file imports it bare',
    { 'src/view.tsx': inClass(TITLE), 'src/page.tsx': "import { View } from './view'" },
  ],
])('a class goes on getting t if %s', async (_, files) => {
  const app = await importedApp(files)
  const { problems } = await app.migrate()
  const lines = app.text('src/view.tsx').split('\n')
  const line = lines.findIndex((text) => text.startsWith('export default withTranslation()(')) + 1
  expect(problems).toContainEqual(expect.objectContaining({ code: 'NOT_CONVERTED', line }))
})
