import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {packageFolders, pages, readPage, repository} from './markdown.ts'

const ruleIdInCall = /(?:\b(?:fail|warn|note)\(\s*|ruleId: )'([a-z]+(?:-[a-z]+)*)'(?=,)/g

test('every ruleId that the source names has a row in the manual', () => {
  const sources = packageFolders
    .filter((folder) => folder.startsWith('packages') || folder.endsWith('cli'))
    .flatMap((folder) => {
      const top = join(repository, folder, 'src')
      return readdirSync(top, {recursive: true}).map((name) => join(top, name))
    })
  const ruleIds = sources
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) =>
      [...readFileSync(path, 'utf8').matchAll(ruleIdInCall)].map((match) => match[1])
    )
  const rows = pages
    .flatMap((page) => readPage(page).split('\n'))
    .filter((line) => line.startsWith('|'))
    .join('\n')

  expect(ruleIds).toContain('invalid-bytes')
  expect([...new Set(ruleIds)].filter((ruleId) => !rows.includes(`\`${ruleId}\``))).toEqual([])
})
