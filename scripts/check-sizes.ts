// Holds what a browser pays for an import to the sizes that the manual promises.
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {conclude} from './shell.ts'
import {repository} from './workspace.ts'

const budgets = [
  {names: 'load', from: '@redata/json', most: 12_000},
  {names: 'load', from: '@redata/yaml', most: 20_000},
  {names: 'load', from: '@redata/toml', most: 12_000},
  {names: 'load', from: '@redata/xml', most: 22_000},
  {names: 'load, dump', from: '@redata/yaml', most: 45_000}
]

function gzippedSize(contents: string): number {
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: join(repository, 'packages/redata')},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false
  })
  return gzipSync(outputFiles[0]?.contents ?? '').length
}

const faults = budgets.flatMap(({names, from, most}) => {
  const size = gzippedSize(`export {${names}} from '${from}'`)
  const line = `${names} from ${from}: ${size} bytes, of ${most} at most`
  console.log(line)
  return size > most ? [line] : []
})
conclude(faults, 'Each import is within its size')
