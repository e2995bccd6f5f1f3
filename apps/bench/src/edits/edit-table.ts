import {type ArrayNode, build, type Member, type ObjectNode, type Root} from '@redata/core'
import type {Random} from './random.ts'

/** Texts that end a cell or a row, or could be taken for something else. */
export const awkwardCells = [
  ...['', ' ', ' a ', 'x', '007', '3,5', 'a;b', 'a|b', 'a\tb', 'é', '=1', '#', '\\', '\\"'],
  ...['"', '""', '"a"', '9" tin', 'a\nb', 'a\r\nb', 'a\r', '",\n"']
]

/** The rows of a table that was read with its header. */
export function rowsOf(tree: Root): ObjectNode[] {
  const list = tree.children[0]?.children[0] as ArrayNode
  return list.children as ObjectNode[]
}

/** Changes a cell, a row or a column of such a table. */
export function editTable(tree: Root, random: Random): void {
  const rows = rowsOf(tree)
  if (rows.length === 0) return
  const cell = (name: string): Member => build.member(name, build.string(random.pick(awkwardCells)))
  const {children: cells} = random.pick(rows)
  const column = random.below(cells.length)
  const name = cells[column]?.name ?? ''
  const newName = `new${random.below(1e6)}${random.pick(awkwardCells)}`
  const anywhere = (): number => random.below(rows.length)
  const inEachRow = (change: (cells: Member[], index: number) => unknown): void => {
    for (const {children} of rows) {
      const index = children.findIndex((member) => member.name === name)
      if (index !== -1) change(children, index)
    }
  }
  const edits = [
    () => cells.splice(column, 1, cell(name)),
    () => rows.splice(anywhere() + 1, 0, build.object(cells.map((each) => cell(each.name)))),
    () => rows.length > 1 && rows.splice(anywhere(), 1),
    () => rows.splice(anywhere(), 0, ...rows.splice(anywhere(), 1)),
    () => inEachRow((each, index) => each.splice(index + 1, 0, cell(newName))),
    () => inEachRow((each, index) => Object.assign(each[index] as Member, {name: newName})),
    () => cells.length > 1 && inEachRow((each, index) => each.splice(index, 1))
  ]
  random.pick(edits)()
}
