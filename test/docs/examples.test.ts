import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {blocksOf, commandsOf, pages, promisedOutput} from './markdown.ts'
import {createScratch, runIn} from './scratch.ts'

const isRun = ({language, title}) => !title && (language === 'js' || language === 'console')

test.concurrent.for(pages.filter((page) => blocksOf(page).some(isRun)))(
  'the examples of %s print what they show',
  async (page, {expect}) => {
    const folder = createScratch()
    try {
      for (const {language, title, code, line} of blocksOf(page)) {
        const where = `${page}:${line}`
        const path = join(folder, title ?? 'example.mjs')
        if (title || language === 'js') {
          mkdirSync(dirname(path), {recursive: true})
          writeFileSync(path, code)
        }
        if (title) continue
        if (language === 'js') {
          const {stdout, stderr} = await runIn(folder, process.execPath, [path])
          expect.soft(tidy(stdout + stderr), where).toBe(tidy(promisedOutput(code)))
        }
        let status = 0
        for (const {command, output} of language === 'console' ? commandsOf(code) : []) {
          const result = await runIn(folder, 'bash', [
            '-c',
            `exec 2>&1; (exit ${status}); ${command}`
          ])
          expect.soft(result.stdout.trimEnd(), `${where}: ${command}`).toBe(output.trimEnd())
          status = result.status
        }
      }
    } finally {
      rmSync(folder, {recursive: true})
    }
  }
)

test('no block is left out for the way it names its language', () => {
  const languages = pages.flatMap((page) => blocksOf(page).map(({language}) => language))
  expect(languages.filter((name) => /^(javascript|mjs|bash|shell)$/.test(name))).toEqual([])
})

/** A page need not show the empty line that `console.log` adds to a writer's last line. */
function tidy(text) {
  return text.replace(/\n+/g, '\n').trimEnd()
}
