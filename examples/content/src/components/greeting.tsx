import { rich, useLang, useScope } from '@intl-state/core/react'
import { useState, type ReactNode } from 'react'
import type { Toasts } from './toast.js'

export function Greeting({ setToast }: Partial<Toasts>): ReactNode {
  const { toast } = useLang()
  const text = useScope('name')
  const [typed, setTyped] = useState('')
  const name = typed.trim()
  return (
    <section className="card">
      <h2>
        <label htmlFor="username">{text.label()}</label>
      </h2>
      <input
        id="username"
        autoComplete="off"
        dir="auto"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <p id="greeting" className="lead">
        {name ? rich(text.hello, <bdi>{name}</bdi>) : text.stranger()}
      </p>
      <p id="letters">{text.letters(name.match(/\p{L}/gu)?.length ?? 0)}</p>
      {setToast && (
        <button id="wave" disabled={!name} onClick={() => setToast({ key: 'toast.waved', values: { name } })}>
          {toast.wave()}
        </button>
      )}
    </section>
  )
}
