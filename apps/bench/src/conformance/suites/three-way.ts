// Three-way merges of seeded edits to the real files.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Format} from '@redata/core'
import {yamlFormat, yamlTemplateFormat} from '@redata/yaml'
import {builtin} from 'redata/internal'
import {checkConflicts, checkSeparateEdits} from '../../edits/check-three-way.ts'
import {Random} from '../../edits/random.ts'
import type {Check} from '../suite.ts'

const rounds = Number(process.env.THREE_WAY_ROUNDS ?? 2)

export function* checks(folder: string): Iterable<Check> {
  for (const part of ['real', 'real-more']) {
    for (const filename of readdirSync(join(folder, part))) {
      if (filename === 'SOURCES.md') continue
      const bytes = readFileSync(join(folder, part, filename))
      const format = formatOf(bytes, filename)
      for (let seed = 0; seed < rounds; seed++) {
        yield {
          id: `${filename} separate ${seed}`,
          run: () => checkSeparateEdits(bytes, format, new Random(seed))
        }
        if (seed % 4 > 0) continue
        yield {
          id: `${filename} conflicts ${seed}`,
          run: () => checkConflicts(bytes, format, new Random(seed))
        }
      }
    }
  }
}

function formatOf(bytes: Buffer, filename: string): Format {
  const format = builtin.detect(bytes, filename)
  return format === yamlFormat && bytes.includes('{{-') ? yamlTemplateFormat : format
}
