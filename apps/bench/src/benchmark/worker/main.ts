// Usage: worker TASK FILE…
// Prints the task's answer as JSON, and its times on descriptor 3. A `.texts` file is a JSON array
// that stands for many small files.
import {readFileSync, writeSync} from 'node:fs'
import type {Figures} from '../job.ts'
import {median} from '../median.ts'
import {type TaskName, tasks} from './tasks.ts'

const mostWarmCalls = 7
/** Slow contestants get fewer warm calls: as many as begin within this time. */
const warmBudget = 4000

const [name, ...files] = process.argv.slice(2)
const call = await tasks[name as TaskName](files.flatMap(readTexts))

let answer: (() => unknown) | undefined
const first = timeCall()
const warm: number[] = []
const deadline = performance.now() + warmBudget
while (warm.length < mostWarmCalls && performance.now() < deadline) warm.push(timeCall())

writeSync(3, JSON.stringify({first, warm: median(warm)} satisfies Figures))
process.stdout.write(JSON.stringify(answer?.()))

function timeCall(): number {
  // The collector should not have to trace the previous result during this call.
  answer = undefined
  const start = performance.now()
  answer = call()
  return performance.now() - start
}

function readTexts(file: string): string[] {
  const text = readFileSync(file, 'utf8')
  return file.endsWith('.texts') ? JSON.parse(text) : [text]
}
