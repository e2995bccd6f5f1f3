import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const app = fileURLToPath(new URL('..', import.meta.url))
export const repository = join(app, '../..')
export const manual = join(repository, 'docs')

/** Where the manual, the site's own pages and the reference are brought together for VitePress. */
export const staged = join(app, '.pages')
export const output = join(app, 'dist')

/** The path that the site is served under, with a slash at each end. */
export const base = process.env.DOCS_BASE ?? '/'

/** Where the repository's files can be browsed. The project has no address of its own. */
export const sourceUrl = process.env.DOCS_SOURCE_URL
