import {build} from '@redata/core'
import {expect, test} from 'vitest'
import {edited, testReprints} from '../../../test/support/reprinting.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromXml, xmlFormat} from '../src/index.ts'

const {element, attribute} = build
const two = "<r>\n\t<a k='1' />\n\n\t<b>x</b>\n</r>\n"
const entities = '<!DOCTYPE r [<!ENTITY m "<m/>"><!ATTLIST a d CDATA "1">]><r>&m;<a>x</a></r>'

testReprints(xmlFormat, [
  [
    'attributes take lines as their neighbours do',
    '<r>\n <v a = "1"\n    b = "2"/>\n</r>',
    ($) => $().push({...element('v'), attributes: [attribute('a', '3'), attribute('b', '4')]}),
    '<r>\n <v a = "1"\n    b = "2"/>\n <v a = "3"\n    b = "4"/>\n</r>'
  ],
  [
    'a row stays on one line',
    '<r>\n <v><a/></v>\n</r>',
    ($) => $().push({...element('v'), children: [element('b')]}),
    '<r>\n <v><a/></v>\n <v><b/></v>\n</r>'
  ],
  [
    'a row that gains a declaration stays on one line',
    '<r xmlns:p="u">\n <v p:k="0"><a/><p:b/></v>\n</r>',
    ($) => $().node.attributes.pop(),
    '<r>\n <v xmlns:p="u" p:k="0"><a/><p:b/></v>\n</r>'
  ],
  [
    'no indent is a habit',
    '<r>\n<v>\n<a/>\n</v>\n</r>',
    ($) => $().push({...element('w'), children: [element('b')]}),
    '<r>\n<v>\n<a/>\n</v>\n<w>\n<b/>\n</w>\n</r>'
  ],
  [
    'CDATA is a habit of one name',
    '<r><v><![CDATA[a]]></v></r>',
    ($) => $().push({...element('v'), children: [build.text('<')]}),
    '<r><v><![CDATA[a]]></v><v><![CDATA[<]]></v></r>'
  ],
  [
    'a renamed element keeps the values that the doctype normalized',
    '<!DOCTYPE r [<!ATTLIST r t NMTOKENS #IMPLIED>]><r t=" p  q"/>',
    ($) => Object.assign($().node, {name: 's'}),
    '<!DOCTYPE r [<!ATTLIST r t NMTOKENS #IMPLIED>]><s t="p q"/>'
  ],
  [
    'text is escaped, and other references stay',
    '<r><a>x</a>&#233;</r>',
    ($) => $('a', 0).set(build.text('<&')),
    '<r><a>&lt;&amp;</a>&#233;</r>'
  ],
  [
    'CDATA stays',
    '<r><![CDATA[x]]></r>',
    ($) => Object.assign($(0).node, {value: '<y>'}),
    '<r><![CDATA[<y>]]></r>'
  ],
  [
    'an attribute keeps its quotes',
    "<r a = '1'\n   b='2'/>",
    ($) => Object.assign($().node.attributes[0], {value: "'"}),
    "<r a = '&apos;'\n   b='2'/>"
  ],
  [
    'a new attribute is like the last',
    "<r a='1'\n   b='2' />",
    ($) => $().node.attributes.push(attribute('c', '3')),
    "<r a='1'\n   b='2'\n   c='3' />"
  ],
  [
    'the first attribute is removed',
    '<r a="1"\n   b="2"/>',
    ($) => $().node.attributes.shift(),
    '<r b="2"/>'
  ],
  [
    'both tags are renamed',
    '<r><a >x</a\n></r>',
    ($) => Object.assign($('a').node, {name: 'bb'}),
    '<r><bb >x</bb\n></r>'
  ],
  [
    'a new element is laid out like the rest',
    two,
    ($) => $().push(element('c', {}, [element('d', {k: '2'})])),
    "<r>\n\t<a k='1' />\n\n\t<b>x</b>\n\n\t<c>\n\t\t<d k='2' />\n\t</c>\n</r>\n"
  ],
  [
    'a comment beside an element is no example',
    '<r>\n  <a/> <!--c-->\n</r>',
    ($) => $().push(element('b')),
    '<r>\n  <a/> <!--c-->\n  <b/>\n</r>'
  ],
  ['an element takes its line', two, ($) => $('b').remove(), "<r>\n\t<a k='1' />\n</r>\n"],
  [
    'an empty element is filled',
    two,
    ($) => $('a').push(element('c', {}, ['t'])),
    "<r>\n\t<a k='1'>\n\t\t<c>t</c>\n\t</a>\n\n\t<b>x</b>\n</r>\n"
  ],
  ['an emptied element keeps its tags', two, ($) => $('b', 0).remove(), two.replace('x', '')],
  [
    'text gives way to elements on lines of their own',
    '<r>\n  <a>1</a>\n</r>',
    ($) => $('a', 0).set(element('b')),
    '<r>\n  <a>\n    <b/>\n  </a>\n</r>'
  ],
  [
    'minified text stays so',
    '<r><a/></r>',
    ($) => $('a').push(element('b', {}, [element('c')])),
    '<r><a><b><c/></b></a></r>'
  ],
  [
    'mixed content gains no space',
    '<p>\n  a <b/>\n</p>',
    ($) => $().push(element('i', {}, [element('u')])),
    '<p>\n  a <b/>\n<i><u/></i></p>'
  ],
  [
    'space that a plugin sets is written as it is',
    two,
    ($) => $().node.children.splice(2, 1, build.text(' ')),
    two.replace('\n\n\t', ' ')
  ],
  [
    'an element takes its text to another depth',
    '<r>\n  <a/>\n  <b  k="1">\n    <c/>\n  </b>\n</r>',
    ($) => $('a').push($('b').remove()),
    '<r>\n  <a>\n    <b  k="1">\n      <c/>\n    </b>\n  </a>\n</r>'
  ],
  [
    'an element takes its namespace along',
    '<r><a xmlns:p="u"><p:b/></a></r>',
    ($) => $().push($('a', 'p:b').remove()),
    '<r><a xmlns:p="u"></a><p:b xmlns:p="u"/></r>'
  ],
  [
    'entities and defaults beside a change stay',
    entities,
    ($) => $('a', 0).set(build.text('y')),
    entities.replace('>x<', '>y<')
  ],
  [
    'a default is written once it differs',
    entities,
    ($) => Object.assign($('a').node.attributes[0], {value: '2'}),
    entities.replace('<a>', '<a d="2">')
  ],
  [
    'a comment is added above the element',
    '<?xml version="1.0"?>\n<r/>\n',
    (_, tree) => tree.children[0].children.splice(1, 0, build.comment(' c ')),
    '<?xml version="1.0"?>\n<!-- c -->\n<r/>\n'
  ]
])

test.each([
  ['default-attribute', ($) => $('a').node.attributes.pop()],
  ['invalid-name', ($) => Object.assign($('a').node, {name: 'a b="c"'})],
  ['several-roots', (_, tree) => tree.children[0].children.push(element('s'))]
])('a change that XML cannot hold is the error %s', (ruleId, change) => {
  expect(failureOf(() => edited(xmlFormat, entities, change)).ruleId).toBe(ruleId)
})

test('the encoding stays, and what it lacks is escaped', () => {
  const latin1 = (text) =>
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><r>${text}</r>`, 'latin1')
  const tree = fromXml(latin1('é'))
  tree.children[0].children[1].children[0].value = 'ü€'
  expect(Buffer.from(xmlFormat.toBytes(tree))).toEqual(latin1('ü&#x20AC;'))
})

test('a character that Shift_JIS spells in two ways gives a warning', () => {
  const head = Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><r>')
  const tree = fromXml(Buffer.concat([head, Buffer.from([0x87, 0x90]), Buffer.from('</r>')]))
  const {messages} = withMessages((onMessage) => xmlFormat.toBytes(tree, {onMessage}))
  expect(messages).toMatchObject([
    {ruleId: 'character-respelt', fatal: false, column: head.length + 1}
  ])
})

testReprints(xmlFormat, [
  [
    'a child that outlives its parent keeps its namespace',
    '<r xmlns:p="u"><p:a/></r>',
    ($) => $().set(element('w', {}, $().node.children)),
    '<w><p:a xmlns:p="u"/></w>'
  ],
  [
    'a declaration that is removed goes to where it is needed',
    '<r xmlns:p="u"><a><p:b/></a></r>',
    ($) => $().node.attributes.pop(),
    '<r><a><p:b xmlns:p="u"/></a></r>'
  ],
  [
    'a moved element stays out of a default namespace that only its child undeclares',
    '<r><a><c xmlns=""/></a><b xmlns="d"><e/></b></r>',
    ($) => $('b').push($('a').remove()),
    '<r><b xmlns="d"><e/><a xmlns=""><c xmlns=""/></a></b></r>'
  ]
])
