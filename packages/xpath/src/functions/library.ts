import {contextFunctions} from './context.ts'
import type {Definition} from './define.ts'

/** Every family of built-in functions. */
export const families: ReadonlyArray<readonly Definition[]> = [contextFunctions]
