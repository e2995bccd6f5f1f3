import type {OptionDescription, ReadOptions, WriteOptions} from '@redata/core'

/** The options of `fromYaml`. */
export interface YamlReadOptions extends ReadOptions {
  /**
   * The rules that give plain text its type. In 1.1, which Ansible and Kubernetes read, `yes` is
   * true and `0644` is 420. Default: `'1.2'`.
   */
  yamlVersion?: '1.1' | '1.2' | undefined
}

/** The options of `toYaml`. */
export interface YamlWriteOptions extends WriteOptions {
  /** Fold text at its spaces, so that lines are no longer than this. Default: never fold. */
  lineWidth?: number | undefined
}

/** The reader's options, as the command offers them. */
export const readOptions: Readonly<Record<string, OptionDescription>> = {
  yamlVersion: {
    type: 'string',
    choices: ['1.1', '1.2'],
    description: '1.1 reads yes as true and 0644 as octal (default: 1.2)'
  }
}
