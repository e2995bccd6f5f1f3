import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export const repository = join(import.meta.dirname, '..', '..')

/** The folders of the workspace's packages, from the top of the repository. */
export const packageFolders = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(repository, group)).map((name) => join(group, name))
)

/** Every page that a user reads. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'docs')).map((name) => join('docs', name)),
  ...packageFolders.map((folder) => join(folder, 'README.md'))
].filter((page) => page.endsWith('.md') && existsSync(join(repository, page)))

export function readPage(page) {
  return readFileSync(join(repository, page), 'utf8')
}

/** The fenced blocks of a page, each with its language, the file it stands for, and its line. */
export function blocksOf(page) {
  const text = readPage(page)
  return [...text.matchAll(/^(`{3,})(\w*)([^\n]*)\n(.*?)^\1$/gms)].map((match) => ({
    language: match[2],
    title: /title="([^"]+)"/.exec(match[3])?.[1],
    code: match[4],
    line: text.slice(0, match.index).split('\n').length
  }))
}

/** What a script says that it prints, in its `// =>` comments. */
export function promisedOutput(code) {
  return [...code.matchAll(/\/\/ =>(?: (.*))?$/gm)].map((match) => match[1] ?? '').join('\n')
}

/** The commands of a `console` block, each with the output below it. */
export function commandsOf(code) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [command] = /^(?:.*\\\n)*.*/.exec(part)
      return {command, output: part.slice(command.length + 1)}
    })
}
