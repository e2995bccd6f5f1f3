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
