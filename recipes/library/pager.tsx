import { createMessages, Intl, LanguageMap } from '@intl-state/core'
import { useLang } from '@intl-state/core/react'
import { useMemo, type ReactElement } from 'react'

const en = createMessages({ $: 'English', page: (number: number) => `Page ${number}` })
const de = createMessages<typeof en>({ $: 'Deutsch', page: (number) => `Seite ${number}` })
const ownLanguages = new LanguageMap(en, 'en').merge({ de })

function useOwnLang(): Intl<typeof en> {
  const { $preferences, $locale, $timeZone: timeZone, $region: region } = useLang()
  return useMemo(
    () => new Intl(ownLanguages, [...$preferences, $locale], { timeZone, region }),
    [$preferences, $locale, timeZone, region],
  )
}

export function Pager({ page }: { page: number }): ReactElement {
  const lang = useOwnLang()
  return <nav lang={lang.$locale}>{lang.page(page)}</nav>
}
