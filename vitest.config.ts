import {defineConfig} from 'vitest/config'

// Tests import each other's packages as source, so one package can be tested without a build.
const conditions = ['redata-source', 'node']

export default defineConfig({
  resolve: {conditions},
  ssr: {resolve: {conditions}},
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
