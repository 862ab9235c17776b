import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { modulePath, modulesOf } from '@intl-state/core/internal/build'
import type { BuiltModule } from './compile-language.js'
import { hashedFile, type OutputFile } from './module-files.js'

/** Lists the modules of each build that the folder still holds, newest first. */
export const BUILDS = '.intl-state-builds'
export const DEFAULT_KEEP_BUILDS = 5

/** The hashed files of one build's modules. */
type Build = string[]

export interface KeptBuilds {
  /** The list to write. */
  record: OutputFile
  /** The files of earlier builds that must not be removed. */
  paths: string[]
}

function readJson<T>(file: string, read: (value: never) => T): T | undefined {
  try {
    return read(JSON.parse(new TextDecoder().decode(readFileSync(file))) as never)
  } catch {
    return undefined
  }
}

/** A folder of format 1 has no list, and one may be damaged. Its manifest still names the last build. */
function earlierBuilds(out: string): Build[] {
  const listed = readJson(join(out, BUILDS), (builds: Build[]) => builds.map((build) => build.map(String)))
  if (listed) return listed
  const modules = readJson(join(out, 'manifest.json'), modulesOf)
  const last = modules?.map(([code, namespace, { hash }]) =>
    hashedFile({ path: modulePath(code, namespace), hash }),
  )
  return last ? [last] : []
}

/**
 * Decides which earlier builds stay, for the tabs that are still open on them. A draft is not listed, so
 * an afternoon of watching pushes out nothing that was deployed. Nor does a build that changed no module.
 */
export function keptBuilds(out: string, modules: BuiltModule[], count: number, isDraft: boolean): KeptBuilds {
  const earlier = earlierBuilds(out)
  const current = modules.map(hashedFile)
  const others = earlier.filter((build) => build.join() !== current.join())
  const builds = isDraft ? earlier : [current, ...others.slice(0, count)]
  return {
    record: [BUILDS, `${JSON.stringify(builds, null, 2)}\n`],
    paths: builds.flat().flatMap((file) => [file, `${file}.br`, `${file}.gz`]),
  }
}
