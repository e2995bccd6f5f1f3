import type {Session} from '../session.ts'
import {
  assignments,
  diff,
  editing,
  type FlagGroup,
  type FlagSpec,
  inPlace,
  inside,
  layout,
  mapping,
  markerSize,
  messages,
  ns,
  output,
  placing,
  reading,
  records,
  repeated,
  value,
  writing,
  xpath
} from './flags.ts'

/** What help and completion know of a command. Its code is loaded only to run it. */
export interface CommandSpec {
  name: string
  operands: string
  summary: string
  /** The flags that come first in its help. */
  flags: readonly FlagSpec[]
  groups: readonly FlagGroup[]
  examples: readonly string[]
  load(): Promise<{run(session: Session, operands: string[]): Promise<void>}>
}

const usual = [reading, writing, mapping, messages]
const step = {isStep: true}

export const commands: readonly CommandSpec[] = [
  {
    name: 'convert',
    operands: '[files...]',
    summary: 'write files afresh, in another format or the same',
    flags: [
      output,
      ['--out-dir <folder>', 'write a file for each input', {conflicts: ['output']}],
      records,
      ns
    ],
    groups: usual,
    examples: [
      'pom.xml -t yaml',
      'data.json --indent 0',
      "'config/**/*.yaml' -t json --out-dir build",
      'export.xml --records /orders/order -o orders.jsonl'
    ],
    load: () => import('../commands/convert.ts')
  },
  {
    name: 'query',
    operands: '<expression> [files...]',
    summary: 'print what an XPath expression gives for each document',
    flags: [
      ['-e, --exit-status', 'exit with 1 if a result is false or null'],
      ['-s, --slurp', 'run once, over a list of all documents'],
      ['-n, --null-input', 'run once, without any input', {conflicts: ['slurp', 'records']}],
      ['-H, --with-filename', 'start each line with the file and the line of its result'],
      ['-0, --nul', 'end each result with a NUL, for xargs -0'],
      ...inside,
      records,
      output
    ],
    groups: [xpath, ...usual],
    examples: [
      '/project/version pom.xml',
      "'//order[total > 50]' orders.yaml -t json",
      "'sum(/item/total)' orders.jsonl --slurp",
      '//image deploy/ -H',
      'id export.xml --records /orders/order'
    ],
    load: () => import('../commands/query.ts')
  },
  {
    name: 'paths',
    operands: '[files...]',
    summary: 'list every leaf as "path = value"',
    flags: [output],
    groups: [reading, messages],
    examples: ['values.yaml', 'pom.xml | grep -i version'],
    load: () => import('../commands/paths.ts')
  },
  {
    name: 'set',
    operands: '<path> <value> [files...]',
    summary: 'change values, and keep every other byte',
    flags: [...editing, ...placing],
    groups: [value, xpath, ...usual],
    examples: [
      '/version 2.0.0 package.json -i',
      '/metadata/labels/team core app.yaml --create',
      "//price '. * 1.1' --expr shop.xml"
    ],
    load: () => import('../commands/set.ts')
  },
  {
    name: 'add',
    operands: '<path> <value> [files...]',
    summary: 'append an entry to a list, or one more element',
    flags: [...editing, ...placing],
    groups: [value, xpath, ...usual],
    examples: [
      '/keywords yaml package.json -i',
      "/jobs/test/steps 'run: npm ci' --yaml --before '/jobs/test/steps[2]' ci.yaml"
    ],
    load: () => import('../commands/add.ts')
  },
  {
    name: 'delete',
    operands: '<path> [files...]',
    summary: 'remove members, entries, elements or documents',
    flags: editing,
    groups: [xpath, ...usual],
    examples: ['/scripts/prepare package.json -i', `".[kind = 'Secret']" cluster.yaml`],
    load: () => import('../commands/delete.ts')
  },
  {
    name: 'rename',
    operands: '<path> <name> [files...]',
    summary: 'change the name of members, elements or attributes',
    flags: editing,
    groups: [xpath, ...usual],
    examples: ['//colour color theme.json -i'],
    load: () => import('../commands/rename.ts')
  },
  {
    name: 'edit',
    operands: '[files...]',
    summary: 'make several edits in order; a file takes all of them or none',
    flags: [
      ['--set <path> <value>', 'change values; each of these five is repeatable', step],
      ['--add <path> <value>', 'append an entry or element', step],
      ['--delete <path>', 'remove what a path matches', step],
      ['--rename <path> <name>', 'change names', step],
      ['--script <file>', 'make the edits that a file lists', step],
      ...editing,
      ...placing
    ],
    groups: [value, xpath, ...usual],
    examples: [
      '--set /image/tag v2 --set /replicas 3 --delete /debug values.yaml -i',
      '--script release.yaml charts/ --diff'
    ],
    load: () => import('../commands/edit.ts')
  },
  {
    name: 'fmt',
    operands: '[files...]',
    summary: 'even out indents and spaces, and keep comments and meaning',
    flags: [
      inPlace,
      [
        '--check',
        'only list the files that would change, and exit with 1 if any would',
        {conflicts: ['inPlace', 'output']}
      ],
      diff,
      ...layout,
      output
    ],
    groups: [reading, messages],
    examples: ['config.yaml -i', '. --check', 'package.json --sort-keys --indent tab'],
    load: () => import('../commands/fmt.ts')
  },
  {
    name: 'split',
    operands: '<expression> [files...]',
    summary: 'write each document or record to a file that an expression names',
    flags: [['--out-dir <folder>', 'where the files go (default: the working directory)'], records],
    groups: [xpath, ...usual],
    examples: [
      `'kind || "-" || metadata/name' cluster.yaml --out-dir parts`,
      '@id export.xml --records /orders/order --out-dir orders'
    ],
    load: () => import('../commands/split.ts')
  },
  {
    name: 'merge',
    operands: '<file> <overrides...>',
    summary: 'fold files into another, or merge two versions of one',
    flags: [
      inPlace,
      output,
      diff,
      [
        '--key <name>',
        'merge the entries and documents that agree in this member; repeatable',
        repeated
      ],
      ['--append', 'join lists instead of replacing them'],
      ['--follow-anchors', 'let aliases follow an anchor that is overridden'],
      [
        '--base <file>',
        'merge two changed versions of this file, ours and theirs, and mark conflicts',
        {conflicts: ['followAnchors', 'expandAliases']}
      ],
      ['--path <name>', "with --base: the file's real name, which tells its format (git's %P)"],
      markerSize
    ],
    groups: usual,
    examples: [
      'values.yaml production.yaml',
      'settings.json local.yaml -i',
      'all.yaml patch.yaml --key kind --key metadata/name',
      'ours.json theirs.json --base base.json'
    ],
    load: () => import('../commands/merge.ts')
  },
  {
    name: 'diff',
    operands: '<before> [after...]',
    summary: 'compare the meaning of two files or folders, in any formats',
    flags: [
      ['--patch', 'print a JSON Patch'],
      ['--key <name>', 'match entries and documents by this member; repeatable', repeated],
      ['--unordered', 'treat lists as sets'],
      ['--ignore <pattern>', 'a name or pattern that does not count; repeatable', repeated],
      output
    ],
    groups: usual,
    examples: [
      'old.yaml new.json',
      'old.json new.json --key id --ignore updated --patch',
      'staging/ production/'
    ],
    load: () => import('../commands/diff.ts')
  },
  {
    name: 'patch',
    operands: '<file> <patch>',
    summary: 'apply a JSON Patch, whole or not at all',
    flags: [inPlace, output, diff],
    groups: usual,
    examples: ['config.yaml changes.json -i'],
    load: () => import('../commands/patch.ts')
  },
  {
    name: 'check',
    operands: '[files...]',
    summary: 'report the files that cannot be read, or that break a JSON Schema',
    flags: [
      [
        '--schema <file>',
        'a JSON Schema in any format, or `auto` for the one that each file names'
      ],
      [
        '--schema-map <url=path>',
        'the local copy of a remote schema or folder; repeatable',
        assignments
      ],
      [
        '--report <form>',
        'print the messages for machines',
        {choices: ['github', 'json', 'sarif']}
      ],
      records,
      ns
    ],
    groups: [reading, mapping, messages],
    examples: [
      "'**/*.{json,yaml,xml}'",
      'data.json --fail-on-warning',
      'config.toml --schema config.schema.json',
      "'**/*.yaml' --schema auto --report github"
    ],
    load: () => import('../commands/check.ts')
  },
  {
    name: 'completion',
    operands: '<shell>',
    summary: 'print the completions for bash, zsh or fish',
    flags: [],
    groups: [],
    examples: [
      'bash > ~/.local/share/bash-completion/completions/redata',
      'zsh > ~/.zfunc/_redata',
      'fish > ~/.config/fish/completions/redata.fish'
    ],
    load: () => import('../commands/completion.ts')
  }
]
