import type { Finding, Problem } from '../problem.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import type { Group } from '../catalogs/tree.js'
import { familiesOf, formsOf, singleFamilies, type Families, type Form } from './families.js'
import { leftOut, review } from './findings.js'
import { placeFamilies } from './place-families.js'
import { fromV3 } from './plurals-v3.js'
import type { Syntax } from './syntax.js'

/** One namespace of one language. */
export interface Resource {
  file: string
  language: string
  /** `''` for i18next's default namespace, which becomes the language's own catalog. */
  namespace: string
  tree: Group
  /** By the key as it is written. */
  forms: Map<string, Form>
  families: Families
  problems: Problem[]
}

export interface Reading {
  syntax: Syntax
  contexts: string[]
  keepBlanks?: boolean
  /** By namespace, the keys that some translation has as `key_0`. That marks a plural of JSON v3. */
  numbered: Map<string, Set<string>>
}

const SHADOWED = leftOut(
  'The same key is there both nested and with dots, and i18next reads only one.',
  'Remove one of them.',
)

/** Nothing in a file tells `friend_formal`, a context, from `drum_kit`, a key. */
function doubtAbout(key: string, families: Families): Finding | undefined {
  const [, base = '', suffix = ''] = /^(.+)_([^_.]+)$/s.exec(key) ?? []
  const fix = /^(zero|one|two|few|many|other|plural)$/.test(suffix)
    ? 'If it is a plural, give it both _one and _other.'
    : `If it is a context, name ${suffix} in --context.`
  return families.has(base) || /^(one|other)$/.test(suffix)
    ? review('It stays a key of its own.', fix)
    : undefined
}

/** Gathers a catalog's keys by message. A translation is given its `model`, the default language's families. */
export function readResource(catalog: Catalog, reading: Reading, model?: Families): Resource {
  const { file, code: language, namespace, tree } = catalog
  const problems: Problem[] = catalog.problems.map((problem) => ({ ...problem, language }))
  const report = (form: Form, finding: Finding | undefined, key = form.path.join('.')): void => {
    if (finding) problems.push({ ...finding, file: form.file ?? file, line: form.line, language, key })
  }
  const forms = formsOf(tree, (form) => report(form, SHADOWED))
  if (!namespace) forms.delete('$')

  const blanks = new Set<Form>()
  for (const [key, form] of forms) {
    if (form.kind === 'function') {
      report(form, leftOut('It is a function.', 'Write it by hand.'))
      forms.delete(key)
    } else if (
      model &&
      !reading.keepBlanks &&
      !form.text.trim() &&
      model.get(key)?.forms.get('')?.text.trim() !== ''
    ) {
      blanks.add(form)
      forms.delete(key)
    }
  }
  if (blanks.size) {
    const message = `Its blank texts (${blanks.size}) count as untranslated, and are not written.`
    problems.push({
      ...review(message, 'To keep them, import and build with --keep-blanks.'),
      file,
      language,
    })
  }

  const onLost = (form: Form, wanted: string): void =>
    report(form, leftOut(`JSON v3 never reads it in this language.`, `Write the forms ${wanted}.`))
  const numbered = reading.numbered.get(namespace) ?? new Set()
  const families =
    reading.syntax === 'icu'
      ? singleFamilies(forms)
      : familiesOf(fromV3(forms, language, { model, numbered }, onLost), reading.contexts, model)
  placeFamilies(families, { model, isOwn: !namespace }, (family, message, fix) =>
    report([...family.forms.values()][0]!, review(message, fix), family.path.join('.')),
  )
  for (const [key, family] of model || reading.syntax === 'icu' ? [] : families) {
    if (family.forms.has('')) report(family.forms.get('')!, doubtAbout(key, families))
  }
  return { file, language, namespace, tree, forms, families, problems }
}
