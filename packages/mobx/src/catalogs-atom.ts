import type { LanguageLoader } from '@intl-state/core/loader'
import { action, createAtom, type IAtom } from 'mobx'

/** Changes with each catalog that arrives. It listens only while observed, so a shared loader holds no store. */
export function catalogsAtom(languages: Pick<LanguageLoader, 'subscribe'>): IAtom {
  let stop: (() => void) | undefined
  const atom = createAtom(
    'LangStore.catalogs',
    () => (stop = languages.subscribe(action('LangStore.catalogArrived', () => atom.reportChanged()))),
    () => stop?.(),
  )
  return atom
}
