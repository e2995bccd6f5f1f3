const {readFileSync} = require('node:fs')
const {join} = require('node:path')
const {Script} = require('node:vm')

const dist = join(__dirname, '..', 'dist')
const bundlePath = join(dist, 'redata.cjs')

/** Where the build stores V8's code for a kind of job. A small cache loads faster than one for all. */
function cachePath(job) {
  return join(dist, `${job}.v8-${process.versions.v8}-${process.arch}.cache`)
}

/** Runs the bundle as `require` would, but with V8's code cache. V8 ignores one that does not fit. */
function compile(options) {
  // The build leaves only ASCII in it, and Latin-1 is the quickest way to read that.
  const code = `(function (module, require, __filename) {${readFileSync(bundlePath, 'latin1')}\n})`
  const script = new Script(code, {filename: bundlePath, ...options})
  const bundle = {exports: {}}
  script.runInThisContext()(bundle, require, bundlePath)
  return {script, exports: bundle.exports}
}

module.exports = {bundlePath, cachePath, compile}
