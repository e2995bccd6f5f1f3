import ts from 'typescript'

const printer = ts.createPrinter({removeComments: true, newLine: ts.NewLineKind.LineFeed})

/** A declaration as users see it, without comments. `onName` gets each name that it mentions. */
export function printDeclaration(node: ts.Node, onName: (name: ts.Identifier) => void): string {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
  const {transformed} = ts.transform(statement, [
    (context) => {
      function visit(child: ts.Node): ts.Node | undefined {
        if (isHidden(child)) return undefined
        if (ts.isIdentifier(child)) onName(child)
        return ts.visitEachChild(child, visit, context)
      }
      return (top) => ts.visitEachChild(top, visit, context)
    }
  ])
  return printer
    .printNode(ts.EmitHint.Unspecified, transformed[0] ?? statement, node.getSourceFile())
    .replace(/^(?:export )?(?:declare )?/, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/;$/gm, '')
    .replace(/\[\n +(.*)\n *\]/g, '[$1]')
}

function isHidden(node: ts.Node): boolean {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return false
  const isPrivate = node.name !== undefined && ts.isPrivateIdentifier(node.name)
  return isPrivate || ts.getJSDocTags(node).some(({tagName}) => tagName.text === 'internal')
}
