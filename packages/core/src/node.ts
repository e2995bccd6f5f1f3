export {type FileData, writeFileAtomic} from './node/write-file-atomic.ts'
