import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { fileParallelism: false, testTimeout: 400_000 } })
