export {fromHcl, hclFormat, hclParse, hclStringify, toHcl} from './format.ts'
