import fc from 'fast-check'
import {expect, test} from 'vitest'
import {commands} from '../src/program/commands.ts'
import {createProgram} from '../src/program/program.ts'
import {readUsualLine} from '../src/program/usual-line.ts'

const nowhere = {write() {}, columns() {}}

function byCommander(spec, args) {
  let call = {}
  const action = (_, operands, flags) => {
    call = {operands, flags}
  }
  const program = createProgram([spec], [], {stdout: nowhere, stderr: nowhere}, action)
  program.parse([spec.name, ...args], {from: 'user'})
  return call
}

test.for(commands.filter(({name}) => name !== 'edit'))(
  'a usual line of $name is read as commander reads it',
  (spec) => {
    const flags = [spec, ...spec.groups].flatMap((group) => group.flags)
    const spellings = flags.flatMap(([spelling]) => spelling.match(/(?<=^| )-[-\w]+/g))
    const arg = fc.oneof(
      fc.constantFrom('a', 'json', '-', '', 'help', 'a b'),
      fc.constantFrom('a', 'b'),
      fc.constantFrom(...spellings, '--', '-1', '-h', '-V', '--to=json', '-qi', '--nothing')
    )
    let usual = 0
    for (const args of fc.sample(fc.array(arg, {maxLength: 5}), {seed: 22, numRuns: 600})) {
      const call = readUsualLine(spec, args)
      if (!call) continue
      usual++
      expect(call, args.join(' ')).toEqual(byCommander(spec, args))
    }
    expect(usual).toBeGreaterThan(20)
  }
)

test.for([
  ['query', '/a -v -q'],
  ['query', '/a -t'],
  ['query', '-t json'],
  ['set', '/a 1 -i -o b'],
  ['convert', '--indent 2'],
  ['edit', 'a']
])('`%s %s` is left to commander', ([name, line]) => {
  const spec = commands.find((each) => each.name === name)
  expect(readUsualLine(spec, line.split(' '))).toBeUndefined()
})
