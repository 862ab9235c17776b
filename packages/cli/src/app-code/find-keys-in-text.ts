import type { KeyIndex } from './key-index.js'
import { KeyUses } from './key-uses.js'

const QUOTED = /(?=(["'`])((?:(?!\1)[^\n]){1,500})\1(\s*:)?)/g
const PATH = /[\p{L}\p{N}_$]+(?:\??\.[\p{L}\p{N}_$]+)*/gu
const WORD = /[^\s,;=|"'()[\]{}<>]+/g
const FIELD = /[^\s,;:=|#[\]{}<>-][^\r\n\t,;:=|#[\]{}<>]*/g
const TEMPLATE_START = /`([^`$\n]+)\$\{|["']([^"'\n]+)["']\s*\+/g
const COMPUTED_ON_LANG =
  /\blang(?:\?\.)?\[\s*(?![\s"']|`[^$])|\b(?:findMessage|translate)\([\w$.]*lang,\s*(?![\s"']|`[^$])/g

/** Finds the keys that JSON holds as values, as a menu or a form's schema may. */
export function findKeysInJson(json: string, index: KeyIndex): KeyUses {
  const uses = new KeyUses(index)
  for (const { 2: text, 3: colon, index: start } of json.matchAll(QUOTED)) {
    if (!colon) uses.addKey(text!, start)
  }
  return uses
}

/** Finds every word, quoted text and field that is a key, in a format such as YAML, TOML or CSV. */
export function findKeysInData(data: string, index: KeyIndex): KeyUses {
  const uses = new KeyUses(index)
  for (const { 2: text, index: start } of data.matchAll(QUOTED)) uses.addKey(text!, start)
  for (const pattern of [PATH, WORD, FIELD]) {
    for (const { 0: text, index: start } of data.matchAll(pattern)) uses.addKey(text.trim(), start)
  }
  return uses
}

/** Finds what may be a key in a file that has code among its markup, such as Vue's or Svelte's. */
export function findKeysInText(code: string, index: KeyIndex): KeyUses {
  const uses = new KeyUses(index)
  for (const { 2: text, index: start } of code.matchAll(QUOTED)) {
    uses.addKey(text!, start)
    uses.addGroup(text!, 'passed', start)
  }
  for (const match of code.matchAll(TEMPLATE_START)) {
    uses.addPrefix((match[1] ?? match[2])!, 'computed', match.index)
  }
  for (const { index: start } of code.matchAll(COMPUTED_ON_LANG)) uses.addPrefix('', 'computed', start)
  for (const { 0: path, index: start } of code.matchAll(PATH)) {
    const words = path.split(/\??\./)
    for (const [first, word] of words.entries()) {
      let name = word
      for (let next = first + 1; next < words.length && index.groups.has(name); next++)
        name += `.${words[next]}`
      uses.addKey(name, start)
      if (index.groups.has(name)) uses.addGroup(name, 'passed', start)
    }
  }
  return uses
}
