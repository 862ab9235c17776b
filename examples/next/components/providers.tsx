'use client'

import { LangStoreProvider } from '@intl-state/redux/next'
import type { ReactNode } from 'react'
import { langSlice, makeStore } from '@/lib/store'

export function Providers({ code, children }: { code: string | undefined; children: ReactNode }): ReactNode {
  return (
    <LangStoreProvider slice={langSlice} makeStore={makeStore} code={code}>
      {children}
    </LangStoreProvider>
  )
}
