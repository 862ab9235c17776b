import { build } from 'esbuild'

/** Bundles generated source as a production build would, but with its names, so that it can be profiled. */
export async function bundle(contents, resolveDir, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: {},
    logLevel: 'error',
    write: false,
    ...options,
  })
  return outputFiles[0].text
}
