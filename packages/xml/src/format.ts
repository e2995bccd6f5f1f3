import {
  defineFormat,
  type Format,
  type Input,
  type Nodes,
  type ReadOptions,
  type Root
} from '@redata/core'
import {editByLayout} from '@redata/kit/layout'
import {xmlReader} from './read/reader.ts'
import {applyDeclaredTypes} from './reprint/declared-types.ts'
import {XmlReprinter} from './reprint/reprinter.ts'
import {source} from './source.ts'
import {tidyXml} from './tidy.ts'
import {DocumentWriter, type XmlWriteOptions} from './write/writer.ts'

/** What reading XML takes. Without `strict`, blank space may come before the declaration. */
export interface XmlReadOptions extends ReadOptions {}

const extensions = `
  xml xsd xsl xslt wsdl rng sch xpl xhtml svg mathml rss atom opml rdf owl kml gpx gml tcx osm
  csproj vbproj fsproj vcxproj sqlproj wixproj proj slnx props targets pubxml nuspec resx ruleset
  runsettings xaml axaml wxs pom iml fxml jmx tld plist entitlements storyboard xib xcscheme
  xlf xliff tmx dita ditamap opf ncx bpmn dmn graphml xmi xmp xbrl`

const startOfMarkup = /^\s*<[!?:_\p{L}]/u
const encodingInDeclaration = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([A-Za-z][\w.-]*)["']/

/** XML 1.0 with namespaces. */
export const xmlFormat: Format<XmlReadOptions, XmlWriteOptions> = defineFormat({
  name: 'xml',
  source,
  extensions: extensions.trim().split(/\s+/),
  vocabulary: 'markup',
  allowsTabs: true,
  options: {
    declaration: {type: 'boolean', description: 'start XML with <?xml …?>', isForWriting: true}
  },
  detect: (head) => startOfMarkup.test(head),
  declaredEncoding: (head) => encodingInDeclaration.exec(head)?.[1],
  reader: (out, context) => xmlReader(out, context),
  writer: (out, context) => new DocumentWriter(out, context),
  tidy: tidyXml,
  normalize: applyDeclaredTypes,
  edit: editByLayout((context) => new XmlReprinter(context))
})

/** Reads XML text or bytes into a tree. Throws a `VFileMessage` unless it is well-formed. */
export function fromXml(input: Input, options?: XmlReadOptions | null): Root {
  return xmlFormat.parse(input, options)
}

/**
 * Writes a tree, or part of one, as XML. Values go through a mapping. Throws a `VFileMessage` for a
 * tree that would not be well-formed.
 */
export function toXml(tree: Nodes, options?: XmlWriteOptions | null): string {
  return xmlFormat.stringify(tree, options)
}

/** The unified plugin that reads XML. */
export const xmlParse: typeof xmlFormat.parsePlugin = xmlFormat.parsePlugin

/** The unified plugin that writes XML. */
export const xmlStringify: typeof xmlFormat.stringifyPlugin = xmlFormat.stringifyPlugin
