import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {toJs} from '@redata/core'
import {fromHcl, hclFormat, toHcl} from '@redata/hcl'
import {editHclAtRandom} from '../../edits/hcl-edits.ts'
import {complaintsOfFmt, readByHcl2json} from '../../outside/hcl-readers.ts'
import type {Check} from '../suite.ts'

const editsPerFile = 20

export function* checks(folder: string): Iterable<Check> {
  const files = join(folder, 'real-more')
  for (const name of readdirSync(files).filter((each) => /\.(?:tf|tfvars|hcl)$/.test(each))) {
    const text = readFileSync(join(files, name), 'utf8')
    yield {id: `${name}/read`, run: () => checkData(text)}
    yield {id: `${name}/resaved`, run: () => checkResaved(text)}
    yield {id: `${name}/afresh`, run: () => checkAfresh(text)}
    yield {id: `${name}/edits`, run: () => checkEdits(text)}
  }
}

function checkData(text: string): void {
  assert.deepEqual(toJs(fromHcl(text)), readByHcl2json(text))
}

function checkResaved(text: string): void {
  for (const each of [text, text.replaceAll('\n', '\r\n'), text.trimEnd(), `\ufeff${text}`]) {
    const bytes = Buffer.from(each)
    assert.ok(bytes.equals(hclFormat.toBytes(fromHcl(bytes))))
    checkData(each)
  }
  const wide = Buffer.from(`\ufeff${text}`, 'utf16le')
  assert.ok(wide.equals(hclFormat.toBytes(fromHcl(wide))))
}

function checkAfresh(text: string): void {
  const written = toHcl(fromHcl(text), {reformat: true})
  assert.deepEqual(readByHcl2json(written), readByHcl2json(text))
  if (complaintsOfFmt([text]) === '') assert.equal(complaintsOfFmt([written]), '')
}

/** Each edit has been read back as its tree, so hcl2json has to agree with our reader. */
function checkEdits(text: string): void {
  const seeds = Array.from({length: editsPerFile}, (_, seed) => seed)
  const edited = seeds.map((seed) => editHclAtRandom(text, seed) ?? text)
  const changed = edited.filter((each) => each !== text)
  assert.ok(changed.length > editsPerFile / 4, 'few edits change anything')
  for (const each of changed) checkData(each)
  if (complaintsOfFmt([text]) === '') assert.equal(complaintsOfFmt(edited), '')
}
