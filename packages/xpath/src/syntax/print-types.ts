import type {ItemSyntax, TypeSyntax} from './ast.ts'

export function printType({item, occurrence}: TypeSyntax): string {
  if (!item) return 'empty-sequence()'
  const text = printItemType(item)
  // A mark after `function() as T` would belong to `T`.
  const isOpenEnded = item.type === 'functionTest' && item.result !== undefined
  return isOpenEnded && occurrence ? `(${text})${occurrence}` : text + occurrence
}

export function printItemType(item: ItemSyntax): string {
  switch (item.type) {
    case 'itemTest':
      return 'item()'
    case 'atomicTest':
      return item.name
    case 'kindTest': {
      const annotation = item.annotation ? `, ${item.annotation.name}` : ''
      const inside = item.content ? printItemType(item.content) : (item.name ?? '') + annotation
      return `${item.keyword}(${inside})`
    }
    case 'mapTest':
      return item.key && item.value ? `map(${item.key.name}, ${printType(item.value)})` : 'map(*)'
    case 'arrayTest':
      return `array(${item.member ? printType(item.member) : '*'})`
    case 'functionTest':
      if (!item.parameters || !item.result) return 'function(*)'
      return `function(${item.parameters.map(printType).join(', ')}) as ${printType(item.result)}`
  }
}
