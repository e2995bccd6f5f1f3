import {readFileSync} from 'node:fs'

/** The cases of a fixture that has one JSON object a line. */
export function casesIn(file) {
  return readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}
