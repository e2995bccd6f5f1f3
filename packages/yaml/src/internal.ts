// What the mixed syntax shares with this package. It is no part of the public API.

export {StreamReader} from './read/stream-reader.ts'
export {Anchors} from './schema/anchors.ts'
