import {spawnSync} from 'node:child_process'
import {delimiter, join} from 'node:path'
import {fileURLToPath} from 'node:url'

/** A program that can be run, or why it cannot. */
export type Program = {file: string; args: readonly string[]; version: string} | {missing: string}

export const node: Program = {file: process.execPath, args: [], version: process.versions.node}

/** The built command. */
export const redata = script('../../../../cli/bin/redata.js')

/** Times calls of a library. */
export const worker = script('../worker/main.js')

/** Tells each peer from its namesakes, such as the Python `yq`, by how it gives its version. */
const signatures = {
  yq: {title: "mikefarah's yq", version: /mikefarah\/yq\S* version v?(\S+)/},
  jq: {title: 'jq', version: /^jq-(\S+)/},
  mlr: {title: 'Miller', version: /^mlr (\S+)/},
  xmllint: {title: 'xmllint', version: /libxml version (\S+)/}
}

type PeerName = keyof typeof signatures

export type Peers = Record<PeerName, Program>

export function findPeers(searchPath = process.env.PATH ?? ''): Peers {
  const folders = searchPath.split(delimiter).filter(Boolean)
  return {
    yq: find('yq', folders),
    jq: find('jq', folders),
    mlr: find('mlr', folders),
    xmllint: find('xmllint', folders)
  }
}

function find(name: PeerName, folders: readonly string[]): Program {
  const signature = signatures[name]
  let missing = `${signature.title} is not on PATH`
  for (const folder of folders) {
    const file = join(folder, name)
    const {error, stdout, stderr} = spawnSync(file, ['--version'], {
      encoding: 'utf8',
      timeout: 10_000
    })
    if (error) continue
    const version = signature.version.exec(stdout + stderr)?.[1]
    if (version) return {file, args: [], version}
    missing = `${signature.title} is not on PATH (${file} is another program)`
  }
  return {missing}
}

function script(path: string): Program {
  return {...node, args: [fileURLToPath(new URL(path, import.meta.url))]}
}
