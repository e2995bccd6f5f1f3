import type {TableWriter} from '../write/tables.ts'
import type {Style} from '../write/values.ts'
import type {BracketEdits} from './bracket-edits.ts'
import type {CommentEdits} from './comment-edits.ts'
import type {KeyEdits} from './keys.ts'
import type {LineEdits} from './line-edits.ts'
import type {TomlText} from './toml-text.ts'

/** What the steps of one edit share. */
export interface Tools {
  source: TomlText
  style: Style
  writer: TableWriter
  keys: KeyEdits
  lines: LineEdits
  brackets: BracketEdits
  comments: CommentEdits
}
