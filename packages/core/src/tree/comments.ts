import type {Comment, Commented, Comments} from '../contracts/nodes.ts'

/** Adds a comment to a root, document, member or value, after those that it has there. */
export function addComment(node: Commented, where: keyof Comments, comment: Comment): void {
  node.comments ??= {}
  node.comments[where] ??= []
  node.comments[where].push(comment)
}
