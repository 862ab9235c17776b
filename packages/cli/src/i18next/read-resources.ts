import { CatalogError } from '../catalog-error.js'
import type { Finding, Problem } from '../problem.js'
import { findFiles } from '../source/find-files.js'
import { readLanguages, type SourceOptions } from '../source/read-languages.js'
import type { Group } from '../tree.js'
import { familiesOf, formsOf, type Families, type Form } from './families.js'

/** One i18next file. */
export interface Resource {
  file: string
  language: string
  /** `''` for i18next's default namespace, which becomes the language's own catalog. */
  namespace: string
  tree: Group
  families: Families
  problems: Problem[]
}

export const DEFAULT_NAMESPACE = 'translation'

const SHADOWED: Finding = {
  severity: 'warning',
  code: 'NOT_CONVERTED',
  message: 'Left out. The same key is there both nested and with dots, and i18next reads only one.',
  fix: 'Remove one of them.',
}

/** Nothing in a file tells `friend_formal`, a context, from `drum_kit`, a key. */
function doubtAbout(key: string, families: Families): Finding | undefined {
  const [, base = '', suffix = ''] = /^(.+)_([^_.]+)$/s.exec(key) ?? []
  const fix = /^(plural|\d+)$/.test(suffix)
    ? 'If it is a plural of JSON v3, convert the files to v4 first.'
    : /^(zero|one|two|few|many|other)$/.test(suffix)
      ? 'If it is a plural, give it both _one and _other.'
      : `If it is a context, name ${suffix} in --context.`
  const isDoubtful = families.has(base) || /^(one|other)$/.test(suffix)
  return isDoubtful
    ? { severity: 'warning', code: 'REVIEW', message: 'It stays a key of its own.', fix }
    : undefined
}

/** Reads i18next's files, those of the default language first. */
export async function readResources(
  options: SourceOptions,
  contexts: string[],
): Promise<{ resources: Resource[]; ignored: string[] }> {
  const files = findFiles(options.dir)
    .filter(({ isJson }) => isJson)
    .map((found) => (found.namespace === DEFAULT_NAMESPACE ? { ...found, namespace: '' } : found))
  const { languages, failures, ignored } = await readLanguages(options, files)
  if (failures.length) throw new CatalogError(failures)

  const models = new Map<string, Families>()
  const resources = languages.flatMap(({ code: language, catalogs }, isTranslation) =>
    [...catalogs].map(([namespace, { file, tree, problems: found }]): Resource => {
      const problems: Problem[] = found.map((problem) => ({ ...problem, language }))
      const report = ({ line, path }: Form, finding: Finding | undefined): void => {
        if (finding) problems.push({ ...finding, file, line, language, key: path.join('.') })
      }
      const families = familiesOf(
        formsOf(tree, (form) => report(form, SHADOWED)),
        contexts,
        models.get(namespace),
      )
      if (!isTranslation) {
        models.set(namespace, families)
        for (const [key, { forms }] of families)
          if (forms.has('')) report(forms.get('')!, doubtAbout(key, families))
      }
      return { file, language, namespace, tree, families, problems }
    }),
  )
  return { resources, ignored }
}
