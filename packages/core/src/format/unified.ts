import type {Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {FileValue, FormatDefinition} from '../contracts/format.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {JobOptions, ReadOptions, WriteOptions} from '../contracts/options.ts'
import {isMessage} from '../messages/message.ts'
import {readTree} from '../read/read-tree.ts'
import {type MapTreeOptions, mapTree} from '../write/map-tree.ts'
import {writeFileValue} from './stringify.ts'

declare module 'unified' {
  interface Settings extends ReadOptions, WriteOptions {}
}

export function parsePlugin<Options extends ReadOptions>(
  format: FormatDefinition
): Plugin<[(Options | null)?], string, Root> {
  return function parse(own) {
    this.parser = (_, file) => {
      const options = {position: true, ...this.data('settings'), ...own}
      // unified has decoded the text too, but as UTF-8 whatever it was.
      return messagesTo(file, options, (given) => readTree(format, file.value ?? '', given))
    }
  }
}

export function stringifyPlugin<Options extends WriteOptions>(
  format: FormatDefinition
): Plugin<[(Options | null)?], Root, FileValue> {
  return function stringify(own) {
    this.compiler = (tree, file) => {
      const options = {...this.data('settings'), ...own}
      return messagesTo(file, options, (given) => writeFileValue(format, tree as Nodes, given))
    }
  }
}

/** The unified transformer that runs `mapTree`. */
export const applyMapping: Plugin<[MapTreeOptions], Root> = function (own) {
  return (tree, file) =>
    messagesTo(file, {...this.data('settings'), ...own}, (given) => mapTree(tree, given))
}

/** A plugin with its options, as a step of its own. unified runs any one plugin only once. */
export function asStep<Options extends unknown[], Input extends Node, Output>(
  plugin: Plugin<Options, Input, Output>,
  ...options: NoInfer<Options>
): Plugin<[], Input, Output> {
  return function step() {
    return plugin.apply(this, options)
  }
}

/** Runs a plain function for a plugin, with its messages, the error too, put on the file. */
export function messagesTo<Options extends JobOptions, Result>(
  file: VFile,
  options: Options,
  run: (options: Options) => Result
): Result {
  function record(message: VFileMessage): void {
    if (file.path) {
      message.file = file.path
      message.name = `${file.path}:${message.name}`
    }
    // vfile-reporter prints the stack of a message in place of its reason.
    message.stack = ''
    file.messages.push(message)
  }

  function onMessage(message: VFileMessage): void {
    record(message)
    options.onMessage?.(message)
  }

  try {
    return run({...options, onMessage})
  } catch (error) {
    if (isMessage(error)) record(error)
    throw error
  }
}
