const here = import.meta.dirname

// Runs the adapters' contract in a project that has React 18.
export default {
  resolve: {
    alias: {
      'react-dom/static': `${here}/prerender.js`,
      './quiet-console.js': `${here}/quiet-console.js`,
    },
  },
  esbuild: { jsx: 'automatic' },
  test: { dir: 'test/contract', testTimeout: 60_000 },
}
