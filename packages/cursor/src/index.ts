export {Cursor, type CursorClass, type Key} from './cursor.ts'
export type {Source} from './open.ts'
export {cursorOf, type Loose} from './proxy.ts'
