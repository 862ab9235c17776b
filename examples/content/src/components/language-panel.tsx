import type { LanguageLoader } from '@intl-state/core/loader'
import { useLang } from '@intl-state/core/react'
import { useSyncExternalStore, type ReactNode } from 'react'

export type Holdings = Pick<LanguageLoader, 'isLoaded' | 'load' | 'subscribe'>

/** A language that is here, or a button that downloads it without switching. */
function Holding({ code, languages }: { code: string; languages?: Holdings }): ReactNode {
  const lang = useLang()
  const name = lang.$languageMap.messages(code).$
  const isHeld = useSyncExternalStore(
    (listener) => languages?.subscribe(listener) ?? (() => {}),
    () => languages?.isLoaded(code) ?? true,
    // The server cannot know.
    () => undefined,
  )
  // After a failure the button is still there, to be pressed again.
  const download = (): unknown => languages?.load(code).catch(() => {})
  return (
    <li data-code={code} data-held={isHeld}>
      {isHeld === false ? (
        <button className="chip" aria-label={lang.panel.download(name)} onClick={download}>
          <bdi>{name}</bdi>
        </button>
      ) : (
        <span className="chip">
          <bdi>{name}</bdi>
        </span>
      )}
    </li>
  )
}

export function LanguagePanel({ languages }: { languages?: Holdings }): ReactNode {
  const { panel, $preferences, $languageMap: map } = useLang()
  const chain = [...$preferences, map.default]
  return (
    <aside>
      <h2>{panel.chain()}</h2>
      <ol id="chain">
        {chain.slice(0, chain.indexOf(map.default) + 1).map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ol>
      <h2>{panel.held()}</h2>
      <ul id="held">
        {map.availables.map((code) => (
          <Holding key={code} code={code} languages={languages} />
        ))}
      </ul>
    </aside>
  )
}
