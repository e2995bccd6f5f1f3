const {readFileSync} = require('node:fs')
const {join} = require('node:path')
const {Script} = require('node:vm')

const dist = join(__dirname, '..', 'dist')
const bundlePath = join(dist, 'redata.cjs')
const cachePath = join(dist, `v8-${process.versions.v8}-${process.arch}.cache`)

/** Runs the bundle as `require` would, but with V8's code cache. V8 ignores one that does not fit. */
function compile(cachedData) {
  const code = `(function (module, require, __filename) {${readFileSync(bundlePath, 'utf8')}\n})`
  const script = new Script(code, {filename: bundlePath, cachedData})
  const bundle = {exports: {}}
  script.runInThisContext()(bundle, require, bundlePath)
  return {script, exports: bundle.exports}
}

module.exports = {bundlePath, cachePath, compile}
