export {fromMixed, mixedFormat, mixedParse} from './format.ts'
