#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules takes longer than a small job does.
const {readFileSync} = require('node:fs')
const {cachePath, bundlePath, compile} = require('./bundle.js')

function load() {
  let cache
  try {
    cache = readFileSync(cachePath)
  } catch {
    // The build ran on another version of Node, so leave caching to this one.
    require('node:module').enableCompileCache?.()
    return require(bundlePath)
  }
  return compile(cache).exports
}

load().start((url) => import(url))
