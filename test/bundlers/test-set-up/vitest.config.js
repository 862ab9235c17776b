export default {
  test: { environment: 'jsdom', globals: true, setupFiles: ['./src/built-lang/load-all.js'] },
}
