import {parseArgs} from 'node:util'
import {fuzz} from './fuzz.ts'
import {targets} from './targets.ts'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    seconds: {type: 'string', default: '30'},
    seed: {type: 'string', default: String(Date.now() % 1e6)}
  }
})
const seconds = Number(values.seconds)
const seed = Number(values.seed)
const known = Object.keys(targets)

if (
  !(seconds > 0) ||
  !Number.isInteger(seed) ||
  positionals.some((name) => !known.includes(name))
) {
  console.error(`Usage: pnpm fuzz [${known.join(' | ')}] [--seconds N] [--seed N]`)
  process.exit(2)
}

for (const [name, target] of Object.entries(targets)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue
  const end = Date.now() + seconds * 1000
  const goesOn = (): boolean => Date.now() < end
  const {tried, faults} = await fuzz(target, {seed, goesOn, usesPrograms: true})
  console.log(`${name}: ${tried} inputs, ${faults.length} faults (--seed ${seed})`)
  for (const {input, detail} of faults) {
    console.log(`  ${JSON.stringify(input)}\n${detail.replace(/^/gm, '    ')}`)
    process.exitCode = 1
  }
}
