export default {
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['./src/built-lang/load-all.js'],
}
