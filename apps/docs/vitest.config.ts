import {defineConfig} from 'vitest/config'

const conditions = ['redata-source', 'node']

// These tests need the built site and a browser, so they are named apart from those of `pnpm test`.
export default defineConfig({
  resolve: {conditions},
  ssr: {resolve: {conditions}},
  test: {
    include: ['test/*.site.ts'],
    // Two browsers at once would starve each other's workers on a small machine.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: {poll: {timeout: 60_000}}
  }
})
