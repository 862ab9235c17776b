'use client'

import { savedInCookie } from '@intl-state/core/detect'
import Link from 'next/link'
import { usePathname, useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { languages } from '@/lib/languages'

const saved = savedInCookie()

export function LanguageLinks({ current }: { current: string }): ReactNode {
  const router = useRouter()
  const rest = usePathname()?.replace(/^\/[^/]*/, '') ?? ''
  return languages.languageMap.availables.map((code) => (
    <Link
      key={code}
      href={`/${code}${rest}`}
      lang={code}
      aria-current={code === current}
      // A prefetch would download this page in every language.
      prefetch={false}
      onNavigate={(event) => {
        event.preventDefault()
        saved.save([code])
        // A static page is rendered without its query, so `href` cannot hold it.
        router.push(`/${code}${rest}${location.search}${location.hash}`)
      }}
    >
      {languages.languageMap.messages(code).$}
    </Link>
  ))
}
