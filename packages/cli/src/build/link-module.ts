import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** What a module's entry imports its locale file as. */
export const SCRIPT = 'locale-file'

// Core is found from here: a project that installed from git cannot reach it under that name.
const here = dirname(fileURLToPath(import.meta.url))

/** Makes one minified module from generated code and the script that it may import. It imports only `external`. */
export async function linkModule(entry: string, script = '', external: string[] = []): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: here },
    absWorkingDir: here,
    tsconfigRaw: {},
    bundle: true,
    external,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    logLevel: 'silent',
    plugins: [
      {
        name: SCRIPT,
        setup({ onLoad, onResolve }) {
          onResolve({ filter: new RegExp(`^${SCRIPT}$`) }, ({ path }) => ({ path, namespace: SCRIPT }))
          onLoad({ filter: /^/, namespace: SCRIPT }, () => ({ contents: script, resolveDir: here }))
        },
      },
    ],
  })
  return outputFiles[0]!.contents
}
