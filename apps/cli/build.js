// Bundles the command into dist/, and stores V8's code for what the usual jobs run.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {bundlePath, cachePath, compile} from './bin/bundle.js'

const samples = [
  '{"order": {"id": 1, "paid": true, "note": null, "lines": [{"sku": "a\\n", "price": 1.5}]}}\n',
  '<?xml version="1.0"?>\n<!-- A -->\n<order id="1" xmlns="urn:a">\n  <lines><price>1</price></lines>\n</order>\n',
  '# A\norder:\n  id: "1"\n  tags: [a, b]\n  lines:\n    - sku: a # B\n      price: 1.5\n'
]
const jobs = {
  convert: ['json', 'xml', 'yaml'].map((format) => ['convert', '-t', format]),
  query: [['query', '(/order/id, //lines[price > 0], count(//price))']],
  edit: [['set', '//price', '2']]
}

/** Commander loads this module for subcommands that are programs. It is slow to load, and we have none. */
const withoutChildProcess = {
  name: 'without-child-process',
  setup(bundler) {
    bundler.onResolve({filter: /^node:child_process$/}, ({path, importer}) =>
      importer.includes('commander') ? {path, namespace: 'empty'} : undefined
    )
    bundler.onLoad({filter: /./, namespace: 'empty'}, () => ({contents: ''}))
  }
}

const {outputFiles} = await build({
  absWorkingDir: dirname(fileURLToPath(import.meta.url)),
  entryPoints: ['src/start.ts'],
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  conditions: ['redata-source'],
  // Code from V8's cache has neither of these.
  supported: {'dynamic-import': false},
  define: {'import.meta.url': '__filename'},
  minify: true,
  plugins: [withoutChildProcess],
  write: false
})

const code = asAscii(outputFiles[0].text)
if (!existsSync(bundlePath) || readFileSync(bundlePath, 'latin1') !== code) {
  const dist = dirname(bundlePath)
  mkdirSync(dist, {recursive: true})
  // V8 checks no more of a script than its length, so an old cache must never meet a new bundle.
  for (const name of readdirSync(dist)) {
    if (name.endsWith('.cache')) rmSync(join(dist, name), {force: true})
  }
  replace(bundlePath, code)
}
for (const [job, runs] of Object.entries(jobs)) {
  if (!existsSync(cachePath(job))) replace(cachePath(job), await warmCache(job, runs))
}

/** esbuild escapes strings, but not regular expressions. */
function asAscii(text) {
  return text.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

async function warmCache(job, runs) {
  // Under the same name, V8 would reuse the script of the last job, with all its code.
  const {script, exports} = compile({filename: job})
  const silent = {write() {}, columns: () => undefined}
  for (const sample of samples) {
    for (const args of runs) {
      const stdin = async function* () {
        yield Buffer.from(sample)
      }
      await exports.main(args, {...exports.processIo(), stdin, stdout: silent, stderr: silent})
    }
  }
  return script.createCachedData()
}

/** A command that starts during the build sees the old file or the new one. */
function replace(path, content) {
  writeFileSync(`${path}.${process.pid}`, content)
  renameSync(`${path}.${process.pid}`, path)
}
