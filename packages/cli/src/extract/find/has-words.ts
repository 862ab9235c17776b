import { HOLE } from '../sentence.js'

const NO_WORDS = [
  /^([a-z][a-z+]*:\/\/|www\.|mailto:|tel:)/i,
  // An email address, or a handle such as @ann.
  /@\w/,
  // A path, a selector, a flag or a variable: /etc, ./a, .btn, #fff, --force, $size.
  /^(\.{0,2}\/|[.#$]|--)[a-z]/i,
  // A file, a host or a member: logo.png, example.com, user.name.
  /^[\w-]{2,}(\.[a-z][\w-]+)+$/,
  // A name from code: snake_case, camelCase, call().
  /\w_\w|^[a-z]{2,}[A-Z]\w*$|\w\(\)/,
  // An id that is put together: row-{index}.
  new RegExp(`^[a-z-]+-${HOLE}[a-z${HOLE}-]*$`),
  // A measure: 12px, 3x.
  new RegExp(`^[\\d.,${HOLE}]+(px|r?em|pt|v[hw]|ms|x)$`),
  /^([kKMGT]i?B|px)$/,
]

const WORD = /\p{L}\p{M}*\p{L}|[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]/u

/** Words of "lorem ipsum" that living languages rarely use. */
const FILLER =
  /\b(lorem|ipsum|amet|consectetur|adipiscing|elit|eiusmod|aenean|cras|dapibus|donec|egestas|euismod|facilisis|faucibus|lacinia|mattis|morbi|nullam|pellentesque|praesent|risus|sagittis|scelerisque|vestibulum|vivamus)\b/gi

function isFiller(text: string): boolean {
  const found = text.match(FILLER)?.length ?? 0
  return found > 1 && found * 6 >= text.split(/\s+/).length
}

function isWord(token: string): boolean {
  const bare = token.replace(/^["'([]{1,3}|["'\].,:;!?]{1,3}$/g, '')
  return WORD.test(bare) && !NO_WORDS.some((pattern) => pattern.test(bare))
}

/** Whether a text has something to translate: a word, and not only numbers, signs, addresses or names from code. */
export function hasWords(text: string): boolean {
  return !isFiller(text) && text.split(/\s+/).some(isWord)
}

/** Whether a text may be one of a prop's fixed choices or an id, such as `top` or `text-muted`. */
export function looksLikeOption(text: string): boolean {
  return new RegExp(`^[a-z\\d${HOLE}][a-z\\d${HOLE}:/-]*$`).test(text)
}
