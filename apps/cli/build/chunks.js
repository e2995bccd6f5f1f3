import {fileURLToPath} from 'node:url'
import {rolldown} from 'rolldown'
import {entry} from '../bin/bundle.js'

/** Commander loads this module for subcommands that are programs. It is slow to load, and we have none. */
const withoutChildProcess = {
  name: 'without-child-process',
  transform: {
    filter: {id: /commander/},
    handler: (code) => code.replace("require('node:child_process')", '{}')
  }
}

/** Rolldown exports through getters, which are slow to set up. Only a `let` needs one. */
const withoutGetters = {
  name: 'without-getters',
  renderChunk(code) {
    const getter =
      /^Object\.defineProperty\(exports, ["']([\w$]+)["'], \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm
    const variables = new Set(code.match(/(?<=^let )[\w$]+/gm))
    return code.replace(getter, (all, name, local) =>
      variables.has(local) ? all : `exports.${name} = ${local};`
    )
  }
}

/**
 * Bundles the command, with each module in the chunk that `chunkOf` names for its path. Gives the
 * code and the modules of each chunk by file name.
 */
export async function bundle(chunkOf, {minify}) {
  const bundler = await rolldown({
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    input: 'src/start.ts',
    platform: 'node',
    resolve: {conditionNames: ['redata-source', 'node', 'default']},
    transform: {target: 'node20.19'},
    preserveEntrySignatures: 'allow-extension',
    plugins: [withoutChildProcess, withoutGetters]
  })
  const {output} = await bundler.generate({
    format: 'cjs',
    strict: true,
    // Code from V8's cache cannot `import()`.
    dynamicImportInCjs: false,
    entryFileNames: entry,
    // V8 checks no more of a script than its length, so an old cache must never meet new code.
    chunkFileNames: '[name]-[hash].cjs',
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{debugName: 'chunks', name: chunkOf}]
    },
    comments: false,
    minify
  })
  await bundler.close()
  return new Map(
    output.map(({fileName, code, moduleIds}) => [fileName, {code: asFile(code), moduleIds}])
  )
}

/** In parentheses, V8 compiles the function at once. ASCII is the quickest to read. */
function asFile(code) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `module.exports = (function (exports, require, __filename) {${code.replace(/[^\0-\x7f]/g, escaped)}\n})\n`
}
