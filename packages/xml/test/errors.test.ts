import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromXml} from '../src/index.ts'
import {placeOf} from './support.ts'

test.each([
  ['', 'missing-root', '1:1', 'The input is empty'],
  ['<!-- only -->', 'missing-root', '1:14', 'expected a root element'],
  ['<a>R & D</a>', 'bare-ampersand', '1:6', 'write `&amp;`'],
  ['<a href="?x=1&y=2"/>', 'bare-ampersand', '1:14', 'write `&amp;`'],
  ['<a>&nbsp;</a>', 'unknown-entity', '1:4', '`&#160;`'],
  ['<a>&yuml;</a>', 'unknown-entity', '1:4', '`&#255;`'],
  ['<a>&constructor;</a>', 'unknown-entity', '1:4', 'declare it'],
  ['<a>&#xZ;</a>', 'invalid-reference', '1:4', '`&#xE9;`'],
  ['<a>&#0;</a>', 'forbidden-character', '1:4', '`&#0;`'],
  ['<a>\u001b</a>', 'forbidden-character', '1:4', 'U+001B'],
  ['<a b="\ud800"/>', 'forbidden-character', '1:7', 'U+D800'],
  ['<a><!--\uffff--></a>', 'forbidden-character', '1:8', 'U+FFFF'],
  ['<a>1 < 2</a>', 'unexpected-character', '1:7', '`&lt;`'],
  ['<a>]]></a>', 'unexpected-character', '1:4', '`]]&gt;`'],
  ['<a b="1><c/></a>', 'unexpected-character', '1:9', 'close the quotes'],
  ['<a b="1"c="2"/>', 'unexpected-character', '1:9', 'expected a space'],
  ['<a checked/>', 'unexpected-character', '1:11', 'a value for `checked`'],
  ['<a b=1/>', 'unquoted-attribute', '1:6', 'straight quotes'],
  ['<a b=“1”/>', 'unquoted-attribute', '1:6', 'typographic quote'],
  ['<a b="1" b="2"/>', 'duplicate-attribute', '1:10', '`b` is given twice'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'duplicate-attribute', '1:35', 'mean the same'],
  ['<a>\n <b>\n</a>', 'mismatched-tag', '3:1', 'expected `</b>` to close the element at 2:2'],
  ['<a></ab>', 'mismatched-tag', '1:4', 'expected `</a>`'],
  ['<a/></a>', 'mismatched-tag', '1:5', 'no element is open'],
  ['<a><b>text', 'unclosed-element', '1:11', 'at 1:4; the file may be truncated'],
  ['<a><b c="1', 'unexpected-end', '1:9', 'truncated'],
  ['<a><!-- open', 'unexpected-end', '1:4', '`-->`'],
  ['<a><!-- a -- b --></a>', 'invalid-comment', '1:11', '`--`'],
  ['<p:a/>', 'unbound-prefix', '1:1', '`xmlns:p="…"`'],
  ['<a:b:c/>', 'invalid-name', '1:1', '`prefix:name`'],
  ['<a xmlns:p=""/>', 'invalid-namespace', '1:4', 'no namespace'],
  ['<a xmlns:xml="urn:x"/>', 'invalid-namespace', '1:4', 'only with each other'],
  ['<a/><b/>', 'several-roots', '1:5', 'wrap'],
  ['{"a": 1}', 'text-outside-root', '1:1', 'to start the root element'],
  ['<a/>x', 'text-outside-root', '1:5', 'after the root element'],
  ['<!-- --><?xml version="1.0"?><a/>', 'misplaced-declaration', '1:9', 'very start'],
  ['<?xml encoding="utf-8"?><a/>', 'invalid-declaration', '1:7', '`version="1.0"`'],
  ['<a/><!DOCTYPE a>', 'misplaced-doctype', '1:5', 'before the root element'],
  ['<!doctype html><html>', 'unexpected-character', '1:3', 'HTML page'],
  ['<html><body><br></body></html>', 'mismatched-tag', '1:17', 'HTML page'],
  ['<a>\n<<<<<<< HEAD\n<b/>\n</a>', 'merge-conflict', '2:1', 'resolve the conflict']
])('%j is refused as %s', (text, ruleId, place, help) => {
  const error = failureOf(() => fromXml(text))
  expect(error).toMatchObject({source: '@redata/xml', ruleId, fatal: true})
  expect(placeOf(error)).toBe(place)
  expect(error.reason).toContain(help)
})

test('a mismatched tag shows both places', () => {
  const {note} = failureOf(() => fromXml('<a>\n  <b>\n</a>'))
  expect(note).toBe('2 |   <b>\n  |   ^^^\n3 | </a>\n  | ^^^^')
})
