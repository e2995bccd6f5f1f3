import type {ReadOptions, WriteOptions} from '@redata/core'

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
