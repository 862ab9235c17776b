import jsonc from 'jsonc-parser'
import { invalidFile } from '../catalog-error.js'
import { MAX_DEPTH } from '../limits.js'
import type { Problem } from '../problem.js'
import { countMessages, nodeAt, type Group, type Node } from './tree.js'
import { readText } from './read-text.js'

/** Turns `CloseBraceExpected` into `close brace expected`. */
function inWords(error: jsonc.ParseErrorCode): string {
  return jsonc
    .printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
}

/** FormatJS's parser gives a list of `{ "type": 0, "value": "Hi" }`. */
function isParsedMessage(node: Node): boolean {
  if (node.kind !== 'group' || !node.isList) return false
  return [...node.children.values()].every((part) => {
    const type = nodeAt(part, ['type'])
    return (
      type?.kind === 'icu' && /^[0-8]$/.test(type.text) && (type.text === '7' || !!nodeAt(part, ['value']))
    )
  })
}

/** Reads JSON, with comments and trailing commas, as a tree that knows its lines. Strings count as ICU. */
export function readJson(file: string, text = readText(file)): { tree: Group; problems: Problem[] } {
  if (!text.trim()) throw invalidFile(file, 'The file is empty.', 'Write {} for a catalog with no messages.')
  const problems: Problem[] = []
  const open: Group[] = []
  let root: Node | undefined
  let key = ''
  let keyLine = 0

  function add(node: Node, line: number): void {
    const parent = open.at(-1)
    node.line = parent && !parent.isList ? keyLine : line + 1
    if (parent) parent.children.set(parent.isList ? `${parent.children.size}` : key, node)
    else root = node
  }

  function begin(isList: boolean, line: number): void {
    if (open.length >= MAX_DEPTH) {
      throw invalidFile(file, `Groups are nested over ${MAX_DEPTH} deep.`, 'Flatten them.', line + 1)
    }
    const group: Group = { kind: 'group', isList, children: new Map() }
    add(group, line)
    open.push(group)
  }

  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => begin(false, line),
    onArrayBegin: (_offset, _length, line) => begin(true, line),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(name, _offset, _length, line, _column, parentPath) {
      key = name
      keyLine = line + 1
      const earlier = open.at(-1)!.children.get(name)
      if (!earlier) return
      problems.push({
        severity: 'error',
        code: 'DUPLICATE_KEY',
        file,
        line: keyLine,
        key: [...parentPath(), name].join('.'),
        message: `The key is also on line ${earlier.line}, and only the last one counts.`,
        fix: 'Remove or rename one of them.',
      })
    },
    onLiteralValue(value, offset, length, line) {
      // A number keeps its spelling: 1.50 is not 1.5 to a reader.
      const written = typeof value === 'string' ? value : text.slice(offset, offset + length)
      add(value === null ? { kind: 'none', text: '', line } : { kind: 'icu', text: written, line }, line)
    },
    onError(error, _offset, _length, line, column) {
      const message = `Broken JSON at column ${column + 1}: ${inWords(error)}.`
      throw invalidFile(file, message, 'Check the quotes, commas and brackets up to there.', line + 1)
    },
  }
  jsonc.visit(text, visitor, { allowTrailingComma: true })

  if (root?.kind !== 'group' || root.isList) {
    throw invalidFile(file, 'The file holds no JSON object.', 'Write messages as { "key": "text" }.', 1)
  }
  if (countMessages(root) && [...root.children.values()].every(isParsedMessage)) {
    const message = 'The file was made by "formatjs compile --ast", and holds parsed messages, not text.'
    throw invalidFile(file, message, 'Use the files from before that step.', 1)
  }
  return { tree: root, problems }
}
