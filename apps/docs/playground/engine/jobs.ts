export {decode} from './decode.ts'
export {catalog} from './formats.ts'
export {outline} from './outline.ts'
export {perform} from './perform.ts'
