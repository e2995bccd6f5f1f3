const {readFileSync} = require('node:fs')
const {sep} = require('node:path')
const {Script} = require('node:vm')

const dist = `${__dirname}${sep}..${sep}dist${sep}`
const entry = 'redata.cjs'

/** The file with V8's code for what a kind of job runs of a chunk. */
function cacheName(chunk, job) {
  return `${chunk}.${job}.v8-${process.versions.v8}-${process.arch}.cache`
}

/**
 * Gives the `require` of the bundle's chunks. It runs a chunk only when one of its exports is first
 * read, as `import defer` would, so that a job pays only for the code that it uses. `compile` gives
 * the function that a chunk's file exports.
 */
function createLazyRequire(compile) {
  const chunks = new Map()

  function lazyRequire(specifier) {
    if (!specifier.startsWith('./')) return require(specifier)
    if (!chunks.has(specifier)) chunks.set(specifier, defer(specifier.slice(2)))
    return chunks.get(specifier)
  }

  // The exports take the place of the proxy, and V8 treats what a prototype holds as constants.
  function defer(chunk) {
    const get = (_, name) => {
      const exports = Object.create(null)
      compile(chunk)(exports, lazyRequire, dist + chunk)
      return Object.setPrototypeOf(deferred, exports)[name]
    }
    const deferred = Object.create(new Proxy({}, {get}))
    return deferred
  }

  return lazyRequire
}

/** Evaluates a chunk's file as `require` would, but with V8's code. V8 ignores a cache that does not fit. */
function evaluate(code, options) {
  const script = new Script(`(function (module) {${code}\n})`, options)
  const module = {}
  script.runInThisContext()(module)
  return {script, run: module.exports}
}

/** The exports of the bundle, with the code that the build has stored for a kind of job. */
function load(job) {
  function compile(chunk) {
    let cachedData
    try {
      cachedData = readFileSync(dist + cacheName(chunk, job))
    } catch {
      // The build ran on another version of Node, so leave caching to this one.
      require('node:module').enableCompileCache?.()
      return require(dist + chunk)
    }
    return evaluate(readFileSync(dist + chunk, 'utf8'), {filename: dist + chunk, cachedData}).run
  }
  return createLazyRequire(compile)(`./${entry}`)
}

module.exports = {cacheName, createLazyRequire, dist, entry, evaluate, load}
