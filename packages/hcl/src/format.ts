import {
  defineFormat,
  type FileValue,
  type Format,
  type Input,
  type Nodes,
  type ReadOptions,
  type Root,
  type WriteOptions
} from '@redata/core'
import type {Plugin} from 'unified'
import {chooserFor} from './blocks/choose.ts'
import {normalizeBlocks} from './blocks/normalize.ts'
import {edit} from './edit/edit.ts'
import {unitOf} from './edit/style.ts'
import {keepsPlace, labelsBelow} from './nodes.ts'
import {readFile} from './read/body.ts'
import {tidyHcl} from './tidy.ts'
import {indentExpressions, readGivenValue} from './write/expressions.ts'
import {canHold, write} from './write/write.ts'

/** HCL's native syntax, as Terraform, OpenTofu and Packer read it. Nothing is ever evaluated. */
export const hclFormat: Format = /* @__PURE__ */ defineFormat({
  name: 'hcl',
  source: '@redata/hcl',
  extensions: ['.tf', '.tfvars', '.hcl', '.tofu'],
  vocabulary: 'values',
  keeps: ['comments'],
  ordered: false,
  keepsPlace,
  holdsBlocks: (member) => labelsBelow(member) === 0,
  allowsTabs: true,
  oneDocument: true,
  utf8Only: true,
  checkAs: () => ({strict: true}),
  canHold,
  read: (text, context) => readFile(text, context),
  readValue: readGivenValue,
  write,
  tidy: tidyHcl,
  normalize: (tree, context) =>
    indentExpressions(
      normalizeBlocks(tree, context, chooserFor(context)),
      context,
      unitOf(context)
    ),
  edit
})

/** Reads HCL into a tree. An expression becomes the string `${…}`, and stays one in HCL. */
export function fromHcl(input: Input, options?: ReadOptions | null): Root {
  return hclFormat.parse(input, options)
}

/** Writes a tree whose top is an object as HCL. One that was read from HCL keeps its layout. */
export function toHcl(tree: Nodes, options?: WriteOptions | null): string {
  return hclFormat.stringify(tree, options)
}

/** The unified plugin that reads HCL. */
export const hclParse: Plugin<[(ReadOptions | null)?], string, Root> = hclFormat.parsePlugin

/** The unified plugin that writes HCL. */
export const hclStringify: Plugin<[(WriteOptions | null)?], Root, FileValue> =
  hclFormat.stringifyPlugin
