import {expect, test} from 'vitest'
import {Cursor, type CursorClass} from '../src/index.ts'

let log: string[] = []

class Line extends Cursor {
  price = 0

  protected override afterRead(): void {
    this.price = this.get('price').number(0)
    log.push(`line ${this.price}`)
  }
}

class Lines extends Cursor {
  get total(): number {
    return this.list().reduce((sum, line) => sum + line.as(Line).price, 0)
  }
}

class Order extends Cursor {
  protected override classFor(name: string, kind: 'object' | 'array'): CursorClass | undefined {
    if (name === 'order') return Order
    if (name === 'line') return kind === 'array' ? Lines : Line
    return undefined
  }

  protected override afterRead(): void {
    log.push(`order ${this.path}`)
  }
}

test.each([
  'order: {line: [{price: 1}, {price: 2}], other: {}}',
  '<order><line><price>1</price></line><line><price>2</price></line><other a="1"/></order>'
])('picks classes by name, and runs each hook once, inside first: %s', (text) => {
  log = []
  const order = Order.open(text).get('order')
  expect(order.get('line')).toBeInstanceOf(Lines)
  expect(order.get('line', 0)).toBeInstanceOf(Line)
  expect(order.get('other').constructor).toBe(Cursor)
  expect(order.get('line').as(Lines).total).toBe(3)
  expect(log).toEqual(['line 1', 'line 2', 'order /order', 'order /'])
})

test('validates on opening, and again after more text', () => {
  expect(() => Order.open('line: [{price: free}]')).toThrow('`/line[1]/price`')
  const line = Line.open('price: 1')
  expect(line.parse('price: 2').price).toBe(2)
  expect(line.clone().price).toBe(2)
})

test('reads deep data without recursion', () => {
  log = []
  class Deep extends Cursor {
    protected override classFor(): CursorClass {
      return Deep
    }

    protected override afterRead(): void {
      log.push('read')
    }
  }
  Deep.open(`${'{"a":'.repeat(900)}1${'}'.repeat(900)}`)
  expect(log).toHaveLength(900)
})

test('a hook reads what it and the hooks before it have written', () => {
  class Counted extends Cursor {
    protected override classFor(name: string): CursorClass | undefined {
      return name === 'a' ? Counted : undefined
    }

    protected override afterRead(): void {
      this.get('size').set({own: 0})
      this.get('size', 'own').set(this.get('a', 'size', 'own').number(0) + 1)
    }
  }
  expect(Counted.open('{"a": {"a": {}}}').get('size', 'own').number()).toBe(3)
})
