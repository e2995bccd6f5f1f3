import {execFileSync, spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

/** The data that hcl2json reads from a text. */
export function readByHcl2json(input: string | Uint8Array): unknown {
  return JSON.parse(execFileSync('hcl2json', {input, encoding: 'utf8', stdio: 'pipe'}))
}

/** What `tofu fmt` would change in some texts, or finds wrong with them. Empty if it accepts all. */
export function complaintsOfFmt(texts: readonly string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), 'redata-hcl-'))
  try {
    for (const [index, text] of texts.entries()) writeFileSync(join(cwd, `${index}.tf`), text)
    const args = ['fmt', '-check', '-diff', '-no-color']
    const {error, status, stdout, stderr} = spawnSync('tofu', args, {cwd, encoding: 'utf8'})
    if (error) throw error
    return status === 0 ? '' : `tofu exits with ${status}\n${stdout}${stderr}`
  } finally {
    rmSync(cwd, {recursive: true})
  }
}
