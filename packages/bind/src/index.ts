export {type Annotation, annotate} from './annotate.ts'
export {
  type BindOptions,
  type BindRecordsOptions,
  bind,
  bindRecords,
  safeBind,
  safeBindRecords,
  safeUpdate,
  update
} from './bind.ts'
export type {BindInput} from './input.ts'
export type {BindError, BindResult, Problem} from './problems.ts'
export {type UnbindOptions, type UnbindTextOptions, unbind, unbindText} from './unbind.ts'
export {type WriteBackOptions, writeBack} from './write-back.ts'
