import type { AnyIntl } from '../root/lang/intl.js'
import type { Switcher } from '../store/switcher.js'

/** Keeps `<html lang dir>` in step. Once stopped it puts back what it found, unless another has written since. */
export function followInDocument(
  watch: Switcher['subscribe'],
  getLang: () => AnyIntl | undefined,
): () => void {
  const html = document.documentElement
  let written: AnyIntl | undefined
  let found: { lang: string; dir: string }
  const isOurs = (): boolean => html.lang === written?.$locale

  function update(): void {
    const lang = getLang()
    if (!lang || lang === written) return
    if (!isOurs()) found = { lang: html.lang, dir: html.dir }
    written = lang
    Object.assign(html, { lang: lang.$locale, dir: lang.$dir })
  }

  update()
  const stop = watch(update)
  return () => {
    stop()
    if (isOurs()) Object.assign(html, found)
  }
}
