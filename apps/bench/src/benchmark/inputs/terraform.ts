import type {Pieces} from './texts.ts'

/** Resources of one type, as `terraform fmt` lays them out. With `hasOwner`, their `=` move right. */
export function* resources(count: number, hasOwner = false): Pieces {
  const gap = hasOwner ? '  ' : ' '
  for (let index = 0; index < count; index++) {
    const owner = hasOwner ? '  owner = "ops"\n' : ''
    yield `resource "bin" "b${index}" {\n  size${gap}= ${index}\n  zone${gap}= var.zone\n${owner}}\n\n`
  }
}

/** The same resources as minified JSON. */
export function* resourcesAsJson(count: number): Pieces {
  yield '{"resource":{"bin":{'
  for (let index = 0; index < count; index++)
    yield `${index ? ',' : ''}"b${index}":[{"size":${index},"zone":"\${var.zone}"}]`
  yield '}}}\n'
}
