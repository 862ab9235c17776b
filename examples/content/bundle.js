// Bundles the example in the current folder: src/client.tsx for the browser and src/server.tsx for Node.
import { build } from 'esbuild'
import { cp } from 'node:fs/promises'

const common = {
  bundle: true,
  format: 'esm',
  sourcemap: true,
  define: { 'process.env.NODE_ENV': '"production"' },
}

await Promise.all([
  cp(`${import.meta.dirname}/public`, 'dist/public', { recursive: true }),
  build({ ...common, entryPoints: ['src/client.tsx'], outdir: 'dist/public', minify: true }),
  build({
    ...common,
    entryPoints: ['src/server.tsx'],
    outdir: 'dist',
    platform: 'node',
    // Express and React are CommonJS, and require Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)" },
  }),
])
