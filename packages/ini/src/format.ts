import type {Format, Input, Nodes, ReadOptions, Root, WriteOptions} from '@redata/core'
import {lineFormat} from '@redata/kit'
import {scan} from './scan.ts'
import {spellKey, spellSection, spellValue} from './spell.ts'

/** INI, as Python, systemd, EditorConfig, MySQL and desktop entries have it. */
export const iniFormat: Format = lineFormat({
  name: 'ini',
  source: '@redata/ini',
  extensions: ['.ini'],
  trailingComments: false,
  filenames: [
    ...['*.cfg', '*.conf', '*.cnf', '*.ini-*', '*.editorconfig', '*.desktop', '*.repo', '*.npmrc'],
    ...['*.service', '*.socket', '*.timer', '*.mount', '*.automount', '*.target', '*.slice'],
    ...['*.path', '*.swap', '*.network', '*.netdev', '*.nmconnection', '*.container'],
    ...['.flake8', '.pylintrc', 'pylintrc', '.coveragerc', '.pypirc', '.hgrc', '.aws/config'],
    '.aws/credentials'
  ],
  fallbackEncoding: {name: 'windows-1252', warns: true},
  repeatedKeys: 'list',
  repeatsAreDoubtful: true,
  assignment: ' = ',
  scan,
  spellKey,
  spellValue,
  spellSection
})

/** Reads INI into a tree of sections and strings. */
export function fromIni(input: Input, options?: ReadOptions | null): Root {
  return iniFormat.parse(input, options)
}

/** Writes an object as INI. A tree that was read from INI keeps its layout. */
export function toIni(tree: Nodes, options?: WriteOptions | null): string {
  return iniFormat.stringify(tree, options)
}

/** The unified plugin that reads INI. */
export const iniParse: Format['parsePlugin'] = iniFormat.parsePlugin

/** The unified plugin that writes INI. */
export const iniStringify: Format['stringifyPlugin'] = iniFormat.stringifyPlugin
