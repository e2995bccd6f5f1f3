import type {Grammar} from '../inputs.ts'

export const xml: Grammar = {
  start: ['«root»', '«declaration»«misc»«root»«misc»', '«declaration»«doctype»«misc»«root»\n'],
  declaration: [
    '',
    '<?xml version="1.0"?>\n',
    "<?xml version='1.0' encoding='UTF-8' ?>",
    '<?xml version="1.0" standalone="yes"?>'
  ],
  misc: ['', '\n', '«comment»\n', '«instruction»'],
  doctype: [
    '<!DOCTYPE r>',
    '<!DOCTYPE r [<!ENTITY e "«entityValue»">«subset»]>',
    '<!DOCTYPE r [«subset»\n«subset»<!ENTITY e "x">] >',
    '<!DOCTYPE r PUBLIC "-//a//b" \'r.dtd\' [«subset»]>'
  ],
  subset: [
    ...['', '«subset» «subset»', '«comment»', '«instruction»', '<!NOTATION n SYSTEM "n">'],
    '<!ENTITY f "«entityValue»">',
    '<!ENTITY % p "<!ENTITY f \'y\'>">%p;',
    '<!ELEMENT a «model»>',
    '<!ATTLIST «name» «attributeName» «type» «default»>'
  ],
  entityValue: ['t', '«text»', '<b>«text»</b>', '<p:c/>', '&f;', '&#38;#60;', '<!--c-->', ''],
  model: ['EMPTY', 'ANY', '(#PCDATA)', '(#PCDATA|a)*', '(a,(b|c)+)?'],
  type: ['CDATA', 'ID', 'NMTOKENS', '(x|y)', 'NOTATION (n)'],
  default: ['#IMPLIED', '#REQUIRED', '" x  y "', '#FIXED "«text»"'],
  root: ['<r xmlns:p="urn:p"«attributes»>«content»</r>', '<r xmlns:p="urn:p">«>lines»\n</r>'],
  element: [
    '<«name»«attributes»/>',
    '<a«attributes»>«content»</a>',
    '<b«attributes»>«>lines»\n</b >',
    '<p:c«attributes»>«text»</p:c>'
  ],
  lines: ['\n«element»', '\n«element»«lines»', '\n«element» «comment»«lines»', '\n«content»'],
  content: [
    ...['«text»', '«element»', '«content»«content»', '«element»«content»', '«comment»'],
    ...['«instruction»', '<![CDATA[«text»]]>', '<![CDATA[<]]]]>', '&e;', '']
  ],
  attributes: ['', '', ' «attribute»', ' «attribute»\n   «attribute» '],
  attribute: [
    '«attributeName»="«text»"',
    "«attributeName» = '«text»«text»'",
    ...['xmlns="urn:d"', 'xmlns=""', 'xmlns:p="urn:q"', 'xml:space="preserve"', 'm="&e;"']
  ],
  name: ['a', 'b', 'r', 'p:c', 'é-1', '_x0020_', '__proto__', 'item'],
  attributeName: ['k', 'l', 'id', 'p:k', 'xml:lang', 'constructor'],
  comment: ['<!-- c -->', '<!--«text»-->', '<!---->'],
  instruction: ['<?pi?>', '<?pi «text»?>'],
  text: [
    ...['t', 'one two', ' ', '\n', '\t', '12', 'true', '😀', '>', ']]', '&amp;', '&lt;', '&quot;'],
    ...['&#13;', '&#10;', '&#x9;', '&#x1F600;', '&#133;', 'a: b', '*/']
  ]
}
