import type {Grammar} from '../inputs.ts'

export const csv: Grammar = {
  start: ['a,b,c\n«rows»', '«top»«row»\n«rows»', '«top»a,b,c\n«rows»', 'a;b\n«others»', '«rows»'],
  // The reader looks at the first lines together, so only what follows many is cut into chunks.
  top: ['', 'Title\n\n', 'Title,,\n', 'sep=,\n', '# a, b\n', '\n'.repeat(30)],
  rows: ['«row»\n', '«row»', '«row»\n«rows»', '«row»\n«rows»', '«row»\n\n«rows»', ',,\n«rows»'],
  row: ['«cell»,«cell»,«cell»', '«cell»,«cell»,«cell»', '«cell», «cell»', '«cell»,«row»', '«cell»'],
  others: ['«cell»;«cell»\n', '«cell»;«cell»\n«others»', '«cell»\t«cell»|«cell»\n«others»'],
  cell: ['x', '', '«bare»', '«bare»', '"«quoted»"', '"«quoted»«quoted»"', ' "«quoted»" '],
  bare: ['a', 'b', 'a_2', 'a.b', '4', '-1.5', '007', 'é😀', ' ', '=A1', '9" tin', '"a"b'],
  quoted: ['a', '', ',', ';', '\t', '""', '\n', '\r\n', ' ', 'a "b" c', '\\"']
}
