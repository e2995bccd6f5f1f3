export {isMessage, type Message} from '@redata/core'
export {fromMixed, mixedFormat, mixedParse} from './format.ts'
export {load, loadAll} from './plain.ts'
