// What the mixed syntax shares with this package. It is no part of the public API.

export {readDoctype} from './dtd/doctype.ts'
export {Dtd} from './dtd/dtd.ts'
export {EntityScanner} from './read/entity-scanner.ts'
export {
  readCdata,
  readComment,
  readDeclaration,
  readInstruction,
  seesDeclaration
} from './read/leaves.ts'
export {readReference} from './read/references.ts'
export {Scanner} from './read/scanner.ts'
export {StartTagReader} from './read/start-tag.ts'
export {endOfPlainText, isNameStart} from './syntax/characters.ts'
