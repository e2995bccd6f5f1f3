import {type Document, type FormatDescription, isValue, type Value} from '@redata/core'
import {type Job, mapRoot, vocabularyOf} from '@redata/core/internal'

/** The value of a document. Markup is mapped to values first. */
export function contentOf(document: Document, job: Job): Value | undefined {
  if (vocabularyOf(document) !== 'markup') return document.children.find((child) => isValue(child))
  const mapped = mapRoot({type: 'root', children: [document]}, 'values', job)
  const value = mapped.children[0]?.children.find((child) => isValue(child))
  const element = document.children.find(({type}) => type === 'element')
  // The object around the root element has no text of its own.
  return value && {...value, start: value.start ?? element?.start, end: value.end ?? element?.end}
}

/** Whether the scalars of a document have types, and are not all text. */
export function isTyped(document: Document, format: FormatDescription | undefined): boolean {
  return vocabularyOf(document) !== 'markup' && format?.typed !== false
}
