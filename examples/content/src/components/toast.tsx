import { translate, type MessageRef } from '@intl-state/core'
import { useLang } from '@intl-state/core/react'
import type { ReactNode } from 'react'

/** The toast in the app's store. It is kept as a key and values, not as text, so it follows a switch. */
export interface Toasts {
  toast: MessageRef | null
  setToast(toast: MessageRef | null): void
}

export function Toast({ toast, setToast }: Toasts): ReactNode {
  const lang = useLang()
  return (
    <div id="toast" role="status">
      {toast && (
        <p className="notice">
          <span dir="auto">{translate(lang, toast)}</span>
          <button onClick={() => setToast(null)}>{lang.toast.close()}</button>
        </p>
      )}
    </div>
  )
}
