export {fromMixed, mixedFormat, mixedParse} from './format.ts'
export {load, loadAll} from './plain.ts'
