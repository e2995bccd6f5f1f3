import {fromXml, toXml} from '@redata/xml'
import {expect, test} from 'vitest'
import {type Edit, edit, evaluate} from '../src/index.ts'
import {failure, inXml} from './edit-helpers.ts'

const set = (path: string, value: unknown, create = false): Edit => ({
  op: 'set',
  path,
  value,
  create
})
const add = (path: string, value: unknown, before?: string): Edit => ({
  op: 'add',
  path,
  value,
  before
})
const remove = (path: string): Edit => ({op: 'delete', path})
const rename = (path: string, name: string): Edit => ({op: 'rename', path, name})

test.each<[string, Edit, string]>([
  ["<r k='1'>a</r>", set('/r', '<'), "<r k='1'>&lt;</r>"],
  ['<r><![CDATA[a]]></r>', set('/r', '<'), '<r><![CDATA[<]]></r>'],
  ['<r>a<!--c--></r>', set('/r', 1), '<r>1<!--c--></r>'],
  ['<r><a/></r>', set('/r', 1), '<r>1</r>'],
  ["<r k='1'/>", set('/r/@k', 2), "<r k='2'/>"],
  ['<r>a<![CDATA[b]]><c/>d</r>', set('/r/text()', 'x'), '<r><![CDATA[x]]><c/>x</r>'],
  ['<r><!--a--></r>', set('//comment()', 'b'), '<r><!--b--></r>'],
  ['<r k="1" j="2">a</r>', set('/r', {'@j': 3, b: [1, 2]}), '<r j="3"><b>1</b><b>2</b></r>'],
  ['<r><a>1</a><b/></r>', set('/r/a', [2, 3]), '<r><a>2</a><a>3</a><b/></r>'],
  ['<r><a>1</a><a>2</a></r>', set('/r/a', [3]), '<r><a>3</a></r>'],
  ['<r><a>1</a></r>', set('/r/a[1]', [2]), '<r><a><item>2</item></a></r>'],
  ['<r xmlns="u"><a/></r>', set('/r/a', fromXml('<b><c/></b>')), '<r xmlns="u"><b><c/></b></r>'],
  ['<r xmlns:p="u">a</r>', set('/r', {'p:a': 1}), '<r xmlns:p="u"><p:a>1</p:a></r>'],
  ['<r xmlns="u"><a/></r>', set('/r/"@xmlns"', 'v'), '<r xmlns="v"><a/></r>'],
  ['<r><a>1</a><b>2</b></r>', {op: 'set', path: '/r/a', expr: '../b'}, '<r><a>2</a><b>2</b></r>'],
  ['<r xmlns="u"><z/></r>', set('/r/a/b/@c', 1, true), '<r xmlns="u"><z/><a><b c="1"/></a></r>'],
  ['<r><a>1</a><b/></r>', add('/r/a', 2), '<r><a>1</a><a>2</a><b/></r>'],
  ['<r><b/></r>', add('/r/a', {c: 1}), '<r><b/><a><c>1</c></a></r>'],
  ['<r><b/></r>', add('/r/a', 1, '/r/b'), '<r><a>1</a><b/></r>'],
  ['<r><b/></r>', add('/r/comment()', 'c', 'b'), '<r><!--c--><b/></r>'],
  ['<r/>', add('/r/@a', 1), '<r a="1"/>'],
  ['<r xmlns:p="u"><p:a/></r>', add('/r/a', 1), '<r xmlns:p="u"><p:a/><p:a>1</p:a></r>'],
  ['<r>\n  <a/>\n</r>', add('/r/b', fromXml('<b/>')), '<r>\n  <a/>\n  <b/>\n</r>'],
  ['<r>\n <a/> <!--c-->\n</r>', add('/r/a', ''), '<r>\n <a/> <!--c-->\n <a/>\n</r>'],
  ['<r>\n <a/> <!--c-->\n</r>', set('/r/a', ['', '']), '<r>\n <a/> <!--c-->\n <a/>\n</r>'],
  ['<r>\n <!--c-->\n <a/>\n</r>', add('/r/b', '', 'a'), '<r>\n <b/>\n <!--c-->\n <a/>\n</r>'],
  ['<r>\n <a/> <!--c-->\n <b/>\n</r>', remove('/r/a'), '<r>\n <b/>\n</r>'],
  ['<r>\n <!--c-->\n <a/>\n <b/>\n</r>', remove('/r/a'), '<r>\n <!--c-->\n <b/>\n</r>'],
  ['<r>\n <a/> <!--c-->\n <b/>\n</r>', set('/r', {a: 1, b: 2}), '<r>\n <a>1</a>\n <b>2</b>\n</r>'],
  ['<r><a/><!--c--></r>', remove('/r/a'), '<r><!--c--></r>'],
  ['<r>\n  <a/>\n  <b/>\n</r>', remove('/r/a'), '<r>\n  <b/>\n</r>'],
  ['<r a="1" b="2">t<!--c--></r>', remove('//@a | //comment()'), '<r b="2">t</r>'],
  ['<p:r xmlns:p="u"/>', rename('/r', 's'), '<p:s xmlns:p="u"/>'],
  ['<r xmlns:p="u"/>', rename('/r', 'p:s'), '<p:s xmlns:p="u"/>'],
  ['<r a="1"/>', rename('/r/@a', 'b'), '<r b="1"/>']
])('%s, case %#', (before, change, after) => {
  expect(inXml(before, change)).toBe(after)
})

test('declares a prefix that only the options bind', () => {
  const namespaces = {p: 'u'}
  expect(inXml('<r/>', set('/r/@p:a', 1, true), {namespaces})).toBe('<r xmlns:p="u" p:a="1"/>')
  expect(inXml('<r><a/></r>', add('/r/p:b', 1), {namespaces})).toContain('<p:b xmlns:p="u">')
})

test.each<[string, Edit, string]>([
  ['<r/>', remove('/r'), 'invalid-target'],
  ['<r/>', add('/r', 1), 'not-a-container'],
  ['<r/>', add('/r/a', fromXml('<b/>')), 'name-mismatch'],
  ['<r/>', set('/r/"a b"', 1, true), 'invalid-name'],
  ['<r/>', rename('/r', 'p:r'), 'unbound-prefix'],
  ['<p:r xmlns:p="u"/>', remove('/r/"@xmlns:p"'), 'unbound-prefix'],
  ['<r a="1"/>', set('/r/@a', {}), 'invalid-value'],
  ['<r a="1"/>', add('/r/@a', 2), 'duplicate-key'],
  ['<r a="1" b="2"/>', rename('/r/@a', 'b'), 'duplicate-key']
])('%s fails, case %#', (before, change, ruleId) => {
  expect(failure(() => inXml(before, change)).split(':')[0]).toBe(ruleId)
})

test('an edit does not go through all the namespaces in scope for each element', () => {
  const declarations = Array.from({length: 10_000}, (_, index) => ` xmlns:p${index}="urn:${index}"`)
  const around = (child) => `<r${declarations.join('')}>${child.repeat(2000)}</r>`
  const tree = fromXml(around('<a/>'))
  edit(tree, [{op: 'add', path: '/r/a/b', value: {'p7:c': 1}}])
  const expected = around('<a><b><p7:c>1</p7:c></b></a>')
  expect(toXml(tree) === expected).toBe(true)
  expect(evaluate('serialize(/r)', tree)[0].toJs() === expected).toBe(true)
})
