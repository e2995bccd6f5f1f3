import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {inFolder, output} from './support.ts'

const cases = {
  con: 'convert',
  '--ver': '--version',
  'help con': 'convert',
  'completion z': 'zsh',
  'set --in-p': '--in-place',
  'query set --inf': '--infer-types',
  '--strict con': 'convert',
  '-t x': 'xml',
  '-t json set --in-p': '--in-place',
  'convert -t x': 'xml',
  'convert --to=x': '--to=xml'
}

const asks = {
  bash: (line: string) => {
    const words = line.replace('=', ' = ').split(' ')
    const before = /\S+=/.exec(line)?.[0] ?? ''
    return `COMP_WORDS=(redata ${words.join(' ')}); COMP_CWORD=${words.length}; _redata; echo ${before}\${COMPREPLY[@]}`
  },
  fish: (line: string) => `complete -C 'redata ${line}' | cut -f1`
}

test.for(['bash', 'fish'] as const)(
  '%s completes commands, flags and values',
  async (shell, {skip}) => {
    const lines = [await output(['completion', shell]), ...Object.keys(cases).map(asks[shell])]
    inFolder({script: lines.join('\n')})
    const {error, stdout} = spawnSync(shell, ['script'], {encoding: 'utf8'})
    skip(error !== undefined, `${shell} is not installed`)
    expect(stdout.trim().split('\n')).toEqual(Object.values(cases))
  }
)

// zsh completes only on a terminal.
test('zsh accepts its completions', async ({skip}) => {
  inFolder({script: await output(['completion', 'zsh'])})
  const {error, status} = spawnSync('zsh', ['-n', 'script'])
  skip(error !== undefined, 'zsh is not installed')
  expect(status).toBe(0)
})
