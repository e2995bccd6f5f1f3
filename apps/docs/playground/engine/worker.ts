export type Jobs = typeof import('./jobs.ts')

// WebKit runs a worker's entry a second time when a chunk imports from it, so it holds no shared code.
const loading = import('./jobs.ts')

addEventListener('message', ({data}: MessageEvent<{name: keyof Jobs; args: unknown[]}>) => {
  loading
    .then((jobs) => Reflect.apply(jobs[data.name], undefined, data.args))
    .then((result) => postMessage(result), reportError)
})
