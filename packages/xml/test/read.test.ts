import {describe, expect, test} from 'vitest'
import {bare} from '../../../test/support/trees.ts'
import {fromXml, xmlFormat} from '../src/index.ts'
import {rootElement, sourceOf} from './support.ts'

describe('the tree', () => {
  test('has one document, without the space around its element', () => {
    const text = `<?xml version='1.0' encoding="utf-8" standalone="no"?>
<!DOCTYPE a PUBLIC "-//A//EN" 'a.dtd' [ <!-- in --> ]>
<!--c-->
<a b='1'> <?go  now ?></a>
<?end?>
`
    expect(bare(fromXml(text)).children).toEqual([
      {
        type: 'document',
        children: [
          {type: 'declaration', version: '1.0', encoding: 'utf-8', standalone: false},
          {
            type: 'doctype',
            name: 'a',
            publicId: '-//A//EN',
            systemId: 'a.dtd',
            value: ' <!-- in --> '
          },
          {type: 'comment', value: 'c'},
          {
            type: 'element',
            name: 'a',
            namespace: null,
            attributes: [{type: 'attribute', name: 'b', namespace: null, value: '1'}],
            children: [
              {type: 'text', value: ' '},
              {type: 'instruction', name: 'go', value: 'now '}
            ]
          },
          {type: 'instruction', name: 'end', value: ''}
        ]
      }
    ])
  })

  test('joins text and references, and keeps each CDATA section apart', () => {
    const {children} = rootElement(
      '<a>1&lt;&#50;&#x1F6A2;]&amp;gt;<![CDATA[<&]]><![CDATA[]]>😀</a>'
    )
    expect(bare(children)).toEqual([
      {type: 'text', value: '1<2🚢]&gt;'},
      {type: 'text', value: '<&', cdata: true},
      {type: 'text', value: '', cdata: true},
      {type: 'text', value: '😀'}
    ])
  })

  test('normalises line ends, and space in attributes, unless they are references', () => {
    const element = rootElement(
      '<a b="1\r\n2\t3\r&#10;\'">1\r\n2\r3&#13;<!--\r\n--><![CDATA[\r]]></a>'
    )
    expect(element.attributes[0].value).toBe("1 2 3 \n'")
    expect(element.children.map((node) => node.value)).toEqual(['1\n2\n3\r', '\n', '\n'])
  })

  test('gives offsets that cover the source of each node', () => {
    const text = '<a  b = "&lt;" >\r\n x&amp;<c/><![CDATA[]]><!----><d></d ></a>'
    const element = rootElement(text)
    expect(sourceOf(text, [element])).toEqual([text])
    expect(sourceOf(text, element.attributes)).toEqual(['b = "&lt;"'])
    expect(sourceOf(text, element.children)).toEqual([
      '\r\n x&amp;',
      '<c/>',
      '<![CDATA[]]>',
      '<!---->',
      '<d></d >'
    ])
  })

  test('resolves namespaces in their scopes', () => {
    const a = rootElement(
      '<p:a p:x="" y="" xml:lang="nb" xmlns:p="urn:p" xmlns="urn:d"><b xmlns=""/><p:c xmlns:p="urn:q"/><d/><p:e/></p:a>'
    )
    expect([a, ...a.children].map((node) => node.namespace)).toEqual([
      'urn:p',
      null,
      'urn:q',
      'urn:d',
      'urn:p'
    ])
    expect(a.attributes.map((node) => node.namespace)).toEqual([
      'urn:p',
      null,
      'http://www.w3.org/XML/1998/namespace',
      'http://www.w3.org/2000/xmlns/',
      'http://www.w3.org/2000/xmlns/'
    ])
  })

  test.each(['é', '東京', '𐀀a', '__proto__', 'a·-.1'])('takes %s as a name', (name) => {
    expect(rootElement(`<${name} ${name}=""></${name}>`)).toMatchObject({
      name,
      attributes: [{name}]
    })
  })
})

test('space before the declaration is forgiven, unless strict', () => {
  const text = '\n <?xml version="1.0"?><a/>'
  expect(fromXml(text).children[0].children[0]).toMatchObject({type: 'declaration', start: 2})
  expect(() => fromXml(text, {strict: true})).toThrow(/at the very start/)
})

test('bytes are read in the encoding that they declare', () => {
  const bytes = Buffer.from("<?xml version='1.0' encoding='ISO-8859-1'?><a>crème</a>", 'latin1')
  expect(rootElement(bytes).children[0].value).toBe('crème')
})

test('the format knows XML by its extensions and by its start', () => {
  expect(xmlFormat.extensions[0]).toBe('.xml')
  expect(xmlFormat.extensions).toEqual(expect.arrayContaining(['.csproj', '.svg', '.plist']))
  const heads = ['\n<a>', '<?xml', '<!--', '<é', '<<: *base', '{"a": "<b>"}', '< 3']
  expect(heads.filter(xmlFormat.definition.detect)).toEqual(heads.slice(0, 4))
})
