import {expect, test} from 'vitest'
import {z} from 'zod'
import {annotate, safeUpdate, update} from '../src/index.ts'

const id = annotate(z.number(), {protected: true})
const User = z.object({
  id,
  role: z.string().default('guest'),
  nick: z.string().min(2).optional(),
  home: z.object({id, city: z.string()}),
  pets: z.array(z.object({id}))
})
const user = {id: 1, role: 'admin', nick: 'Al', home: {id: 2, city: 'Oslo'}, pets: [{id: 3}]}

test('changes only what is named, in a copy', () => {
  const changed = update(User, user, '<u id="1"><home city="Rome"/><nick/></u>')
  expect(changed).toStrictEqual({
    id: 1,
    role: 'admin',
    home: {id: 2, city: 'Rome'},
    pets: [{id: 3}]
  })
  expect(user.home.city).toBe('Oslo')
})

test('validates, and guards protected fields at any depth', () => {
  const {error} = safeUpdate(User, user, 'id: 9\nnick: A\nhome: {id: 9}\npets: [{id: 9}]')
  expect(error?.problems.map(({ruleId, path}) => `${ruleId} ${path}`)).toEqual([
    'protected-field /id',
    'invalid-value /nick',
    'protected-field /home/id',
    'protected-field /pets[1]/id'
  ])
})

test('stays in the option of a union, unless the discriminator changes', () => {
  const Pay = z.discriminatedUnion('by', [
    z.object({by: z.literal('cash'), sum: z.number()}),
    z.object({by: z.literal('card'), sum: z.number(), card: z.string()})
  ])
  const paid = {by: 'card', sum: 1, card: 'x'} as const
  expect(update(Pay, paid, 'sum: 2')).toEqual({...paid, sum: 2})
  expect(update(Pay, paid, 'by: cash\nsum: 3')).toEqual({by: 'cash', sum: 3})
})

const Account = z.object({
  home: z.object({id}).nullable(),
  pets: z.array(z.object({id})),
  ranks: z.record(z.string(), id),
  plan: z.discriminatedUnion('by', [
    z.object({by: z.literal('card'), id}),
    z.object({by: z.literal('cash'), id: z.number().optional()})
  ]),
  rest: z.object({}).catchall(z.object({id, city: z.string()}))
})
const account: z.infer<typeof Account> = {
  home: {id: 1},
  pets: [{id: 2}],
  ranks: {a: 3},
  plan: {by: 'card', id: 4},
  rest: {a: {id: 5, city: 'Oslo'}}
}

test.each([
  ['home: null', 'remove `home.id`', '/home'],
  ['<r><home/></r>', 'remove `home.id`', '/r/home'],
  ['pets: []', 'remove `pets[0].id`', '/pets'],
  ['pets: [{id: 2}, {id: 9}]', 'set `pets[1].id`', '/pets[2]/id'],
  ['ranks: {a: 9}', 'change `ranks.a`', '/ranks/a'],
  ['ranks: {b: 9}', 'set `ranks.b`', '/ranks/b'],
  ['plan: {by: cash}', 'remove `plan.id`', '/plan'],
  ['plan: {by: cash, id: 9}', 'change `plan.id`', '/plan/id'],
  ['rest: {a: {id: 9}}', 'change `id`', '/rest/a/id']
])('finds no way round a protected field: %s', (changes, what, path) => {
  expect(safeUpdate(Account, account, changes).error?.reason).toBe(
    `Cannot ${what}, which is protected, at \`${path}\``
  )
})

test('lets protected values be repeated, and new objects take their defaults', () => {
  const changes = 'pets: [{id: 2}]\nplan: {by: cash, id: 4}\nrest: {a: {city: Rome}}'
  expect(update(Account, account, changes).rest).toEqual({a: {id: 5, city: 'Rome'}})

  let next = 0
  const Pets = z.array(z.object({id: id.default(() => ++next)}))
  expect(update(Pets, [{id: 7}], '[{"id": 7}, {}]')).toEqual([{id: 7}, {id: 1}])
})

test('ends when it clears a cyclic value', () => {
  const Link: z.ZodType = z.object({next: z.lazy(() => Link).nullable()})
  const ring: {next?: unknown} = {}
  ring.next = ring
  expect(update(Link, ring, 'next: null')).toEqual({next: null})
})
