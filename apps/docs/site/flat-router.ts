import {type PageDefinition, PageKind, type Reflection, ReflectionKind} from 'typedoc'
import {ModuleRouter} from 'typedoc-plugin-markdown'
import {pageOf} from './entry-points.ts'

/**
 * Gives each entry point and namespace a page, and each export its own name as an anchor:
 * `core.md#Element.name`. typedoc would number its anchors, which then shift with each new export.
 */
export class FlatRouter extends ModuleRouter {
  override buildChildPages(module: Reflection, pages: PageDefinition[]): void {
    const url = `${pageOf(module.getFullName('/'))}.md`
    this.fullUrls.set(module, url)
    pages.push({kind: PageKind.Reflection, model: module, url})
    for (const child of childrenOf(module)) {
      if (child.kindOf(ReflectionKind.Namespace)) {
        this.buildChildPages(child, pages)
        continue
      }
      this.#place(child, url, child.name)
      for (const member of childrenOf(child))
        this.#place(member, url, `${child.name}.${member.name}`)
    }
  }

  #place(reflection: Reflection, url: string, anchor: string): void {
    this.fullUrls.set(reflection, `${url}#${anchor}`)
    this.anchors.set(reflection, anchor)
  }
}

function childrenOf(reflection: Reflection): Reflection[] {
  return (reflection.isDeclaration() && reflection.children) || []
}
