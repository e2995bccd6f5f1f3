// What the command and the cursor share with this package. It is no part of the public API.

export {basic} from './basic.ts'
export {builtin} from './builtin.ts'
export {fallbackFormats} from './fallbacks.ts'
export {Registry} from './registry.ts'
export {formatOfOutput} from './trees.ts'
