export {isMessage, type Message} from '@redata/core'
export {fromHcl, hclFormat, hclParse, hclStringify, toHcl} from './format.ts'
export {dump, load, loadAll} from './plain.ts'
