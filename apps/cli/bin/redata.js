#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules takes longer than a small job does.
const {readFileSync} = require('node:fs')
const {cachePath, bundlePath, compile} = require('./bundle.js')

const jobs = new Map([
  ...['query', 'paths'].map((command) => [command, 'query']),
  ...['set', 'add', 'delete', 'rename', 'patch', 'merge'].map((command) => [command, 'edit'])
])

function load() {
  let cache
  try {
    cache = readFileSync(cachePath(jobs.get(process.argv[2]) ?? 'convert'))
  } catch {
    // The build ran on another version of Node, so leave caching to this one.
    require('node:module').enableCompileCache?.()
    return require(bundlePath)
  }
  return compile({cachedData: cache}).exports
}

load().start((url) => import(url))
