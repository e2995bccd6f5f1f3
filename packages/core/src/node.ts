export {type FileData, type WriteFileOptions, writeFileAtomic} from './node/write-file-atomic.ts'
