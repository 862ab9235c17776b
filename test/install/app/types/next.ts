import { createLangRouting } from '@intl-state/core/next'
import { languages } from './locale.js'

export const routing = createLangRouting({ languages })
export const { proxy, loadLang, getStaticPaths } = routing
export const getStaticProps = routing.withLang((_, lang) => ({ props: { title: lang.hello('Ann') } }))
