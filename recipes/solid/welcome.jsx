import { from } from 'solid-js'

export function Welcome(props) {
  const lang = from(props.store, props.store.lang)
  return (
    <>
      <h1>{lang().welcome()}</h1>
      <button onClick={() => props.store.updatePreference('fr')}>Français</button>
    </>
  )
}
