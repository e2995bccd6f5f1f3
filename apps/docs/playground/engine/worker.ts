import {decode} from './decode.ts'
import {catalog} from './formats.ts'
import {outline} from './outline.ts'
import {perform} from './perform.ts'

const jobs = {catalog, decode, outline, perform}

export type Jobs = typeof jobs

addEventListener('message', async ({data}: MessageEvent<{name: keyof Jobs; args: unknown[]}>) => {
  postMessage(await Reflect.apply(jobs[data.name], undefined, data.args))
})
