import {decode} from './decode.ts'
import {outline} from './outline.ts'
import {perform} from './perform.ts'

const jobs = {decode, outline, perform}

export type Jobs = typeof jobs

addEventListener('message', ({data}: MessageEvent<{name: keyof Jobs; args: unknown[]}>) => {
  postMessage(Reflect.apply(jobs[data.name], undefined, data.args))
})
