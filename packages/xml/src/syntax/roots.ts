import {quote} from '@redata/kit'

/** The reason for `several-roots`, in what is read, written or made by a literal. */
export function secondRootReason(name: string): string {
  return `Unexpected second root element ${quote(`<${name}>`)}; wrap all of them in one element`
}
