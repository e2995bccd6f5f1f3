import type {Group, Measure, Target} from '../job.ts'
import {figure, type Result} from '../run/contest.ts'

/** The results of one job: ours, then the rivals'. */
export interface Standing {
  job: string
  results: readonly Result[]
}

const columns: Record<Measure, {title: string; show(value: number): string}> = {
  time: {title: 'time', show: duration},
  first: {title: 'first call', show: duration},
  warm: {title: 'warm', show: duration},
  peak: {title: 'peak memory', show: megabytes},
  throughput: {title: 'throughput', show: (rate) => `${megabytes(rate)}/s`}
}

/** A Markdown section: a row for each rival in each job, and under it whatever went wrong. */
export function section(group: Group, rounds: number, standings: readonly Standing[]): string {
  const head = [
    'job',
    'against',
    ...group.measures.flatMap((name) => [columns[name].title, 'ratio', 'target'])
  ]
  const rows = [head, head.map(() => '---')]
  const notes = new Set<string>()
  for (const {job, results} of standings) {
    const [ours, ...rivals] = results
    if (ours === undefined) continue
    for (const rival of rivals) {
      rows.push([
        job,
        rival.contestant.name,
        ...group.measures.flatMap((name) => cells(name, ours, rival))
      ])
    }
    for (const {contestant, failure} of results) {
      if ('missing' in contestant.program) notes.add(`- Not run: ${contestant.program.missing}.`)
      if (failure) notes.add(`- **Failed**: ${job}, ${contestant.name}. ${oneLine(failure)}`)
    }
  }
  const paragraphs = [
    `## ${group.name}`,
    `${group.caption} ${rounds === 1 ? 'One round' : `Medians of ${rounds} rounds`}.`,
    rows.map((row) => `| ${row.join(' | ')} |`).join('\n'),
    [...notes].join('\n')
  ]
  return paragraphs.filter(Boolean).join('\n\n')
}

function cells(
  name: Measure,
  ours: Result,
  rival: Result
): [figures: string, ratio: string, target: string] {
  const [our, their] = [figure(ours, name), figure(rival, name)]
  const show = (value: number | undefined, {failure}: Result): string => {
    if (failure) return '**failed**'
    return value === undefined ? '–' : columns[name].show(value)
  }
  const figures = `${show(our, ours)} vs ${show(their, rival)}`
  if (our === undefined || their === undefined) return [figures, '', '']
  const target = rival.contestant.targets?.[name]
  return [figures, (our / their).toFixed(2), target ? verdict(name, target, our, their) : '']
}

function verdict(
  name: Measure,
  {ratio, limit, from = 0}: Target,
  our: number,
  their: number
): string {
  if (their < from) return ''
  const isMet = our <= their * ratio && our <= (limit ?? our)
  const cap = limit === undefined ? '' : ` and ${columns[name].show(limit)}`
  return `≤ ${Number(ratio.toFixed(2))}${cap}: ${isMet ? 'met' : '**missed**'}`
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`
}

function megabytes(bytes: number): string {
  return `${rounded(bytes / 1e6)} MB`
}

function rounded(value: number): string {
  return value.toLocaleString('en', {maximumSignificantDigits: 3})
}

function oneLine(text: string): string {
  return text.replaceAll(/\s+/g, ' ').slice(0, 300)
}
