// Bundles the command into dist/, in chunks that follow what the usual jobs run, with V8's code for each.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {cacheName, createLazyRequire, dist, entry, evaluate} from './bin/bundle.js'
import {bundle} from './build/chunks.js'
import {jobs, rehearse, samples} from './build/rehearse.js'

const formats = Object.keys(samples)
const usual = await chunksByUse()
const chunks = await bundle((path) => usual.get(path) ?? ownerOf(path), {minify: true})
const files = new Map()
for (const [job, uses] of Object.entries(jobs)) {
  const scripts = await rehearse(chunks, uses.flat(), formats)
  for (const [chunk, {code}] of chunks) {
    const script = scripts.get(chunk) ?? evaluate(code, {filename: chunk}).script
    files.set(cacheName(chunk, job), script.createCachedData())
  }
}
for (const [chunk, {code}] of chunks) files.set(chunk, code)
startEveryChunk()
writeDist()

/**
 * Tries each use and format on a bundle with a chunk for each module, and names a chunk for each
 * module that ran. Modules share one if they are needed together or not at all.
 */
async function chunksByUse() {
  let count = 0
  const modules = await bundle(() => `module${count++}`, {minify: false})
  const users = new Map()
  for (const [index, use] of Object.values(jobs).flat().entries()) {
    for (const format of formats) {
      const ran = [...(await rehearse(modules, use, [format])).keys()]
      for (const path of ran.flatMap((chunk) => modules.get(chunk).moduleIds))
        users.set(path, `${users.get(path) ?? ''} ${index}${format}`)
    }
  }
  const kinds = [...new Set(users.values())]
  return new Map(Array.from(users, ([path, kind]) => [path, `usual${kinds.indexOf(kind)}`]))
}

/** The package that a module is from, or else its folder of the command. */
function ownerOf(path) {
  const owner = /.*\/(?:node_modules\/(?:@[^/]+\/)?|packages\/|apps\/cli\/src\/)([\w-]+)/
  return owner.exec(path.replaceAll('\\', '/'))?.[1]
}

/** Chunks that need each other in order to start overflow the stack here, and not for a user. */
function startEveryChunk() {
  const require = createLazyRequire((chunk) => evaluate(chunks.get(chunk).code).run)
  for (const chunk of chunks.keys()) Reflect.get(require(`./${chunk}`), 'default')
}

/** A command that starts meanwhile sees the old entry or the new one, and never a wrong cache. */
function writeDist() {
  mkdirSync(dist, {recursive: true})
  const isOfEntry = (name) => name.startsWith(entry)
  for (const name of files.keys()) if (!isOfEntry(name)) add(name)
  // Only the name of the entry has no hash.
  if (!existsSync(dist + entry) || readFileSync(dist + entry, 'utf8') !== files.get(entry)) {
    remove((name) => isOfEntry(name) && name !== entry)
    write(entry)
  }
  for (const name of files.keys()) add(name)
  remove((name) => !files.has(name))
}

function add(name) {
  if (!existsSync(dist + name)) write(name)
}

function write(name) {
  writeFileSync(`${dist}${name}.${process.pid}`, files.get(name))
  renameSync(`${dist}${name}.${process.pid}`, dist + name)
}

/** Leaves alone the files that another build is still writing. */
function remove(isOld) {
  for (const name of readdirSync(dist)) {
    if (/\.(cjs|cache)$/.test(name) && isOld(name)) rmSync(dist + name, {force: true})
  }
}
