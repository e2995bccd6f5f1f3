export {envFormat, envParse, envStringify, fromEnv, toEnv} from './format.ts'
