import {readFileSync} from 'node:fs'
import {availableParallelism, cpus, machine, totalmem, type} from 'node:os'
import {canMeasureMemory} from '../run/measure.ts'
import type {Peers} from '../run/programs.ts'

const libraries = ['redata', 'jsonc-parser', 'txml', 'fast-xml-parser', 'js-yaml', 'yaml']

/** Says where, with what and how the figures were taken. */
export function heading(args: readonly string[], peers: Peers): string {
  const processor = `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores`
  const versions = [
    `Node ${process.versions.node}`,
    ...libraries.map((name) => `${name} ${installedVersion(name)}`),
    ...Object.entries(peers).map(
      ([name, peer]) => `${name} ${'missing' in peer ? 'missing' : peer.version}`
    )
  ]
  const memory = canMeasureMemory
    ? 'Peak memory is the most that the process had resident.'
    : "Peak memory is missing, because it is read from Linux's `/proc`."
  return [
    `- Machine: ${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${machine()}`,
    `- Versions: ${versions.join(', ')}`,
    `- Command: \`${['pnpm bench', ...args.map(shellWord)].join(' ')}\``,
    '',
    `Each pair of figures is ours, then the other's, and a ratio is the first over the second. ${memory}`
  ].join('\n')
}

/** Read by path, since not every package exports its manifest. */
function installedVersion(name: string): string {
  const manifest = new URL(`../../../node_modules/${name}/package.json`, import.meta.url)
  return JSON.parse(readFileSync(manifest, 'utf8')).version
}

function shellWord(word: string): string {
  return /^[\w./=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
