// What the mixed syntax shares with this package. It is no part of the public API.

export {MixedReader} from './read/mixed-reader.ts'
export {Mixing} from './scan/mixing.ts'
export {Anchors} from './schema/anchors.ts'
