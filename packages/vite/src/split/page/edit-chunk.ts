import { posix } from 'node:path'
import { Editor, parseCode, Script } from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { gateCode, gateImports } from './gate-imports.js'
import type { SplitBuild } from '../split-build.js'
import { SPLIT_MARK } from '../split-entry-code.js'

/** An expression for the `Page` of a build. It avoids `??=`, which the app's browsers may not know. */
function pageCode({ id }: SplitBuild): string {
  const page = `globalThis.intlState_${id}`
  return `(${page} || (${page} = {}))`
}

/** An expression for the `Split` of a build. `assets` is the path from the chunk to the assets' folder. */
function splitCode(build: SplitBuild, assets: string): string {
  const fields = [
    `page: ${pageCode(build)}`,
    `assets: new URL(${JSON.stringify(`${assets || '.'}/`)}, import.meta.url).href`,
    `hashes: ${JSON.stringify(build.hashes)}`,
    `unsplit: ${JSON.stringify(build.unsplit)}`,
    `incomplete: ${JSON.stringify(build.incomplete)}`,
  ]
  return `{ ${fields.join(', ')} }`
}

/** Makes a chunk's imports wait for their pieces, and completes `virtual:intl-state` if the chunk holds it. */
export async function editChunk(
  code: string,
  { fileName, dynamicImports }: Rollup.RenderedChunk,
  build: SplitBuild,
  { assetsDir, sourcemap }: { assetsDir: string; sourcemap: unknown },
): Promise<{ code: string; map?: string } | undefined> {
  const hasGates = dynamicImports.some((file) => build.piecesOf.has(file))
  if (!hasGates && !code.includes(SPLIT_MARK)) return undefined

  const editor = new Editor(new Script(fileName, code, await parseCode('chunk.js', code)))
  const mark = editor.source.all('Identifier').find(({ name }) => name === SPLIT_MARK)
  if (mark) editor.replace(mark, [splitCode(build, posix.relative(posix.dirname(fileName), assetsDir))])
  gateImports(editor, fileName, build.piecesOf)

  const edited = sourcemap ? editor.printWithMap() : { code: editor.print() }
  return hasGates ? { ...edited, code: edited.code + gateCode(pageCode(build)) } : edited
}
