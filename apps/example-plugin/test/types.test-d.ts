// `pnpm typecheck` checks this file; nothing runs it.

import {convert, fromJs, parse, stringify, writeEvents} from 'redata'
import {unified} from 'unified'
import redact, {csvFormat, tableMapping} from '../src/index.ts'

const tree = fromJs([])

parse('a', {from: csvFormat, strict: true})
stringify(tree, {to: csvFormat, rawFormulas: true, mapping: tableMapping})
convert('1', {from: 'json', locale: 'de', to: csvFormat, rawFormulas: true})
writeEvents([], {to: csvFormat, rawFormulas: true})
unified().use(csvFormat.parsePlugin).use(redact).use(csvFormat.stringifyPlugin, {rawFormulas: true})

// @ts-expect-error: an option has the type that its format gives it.
stringify(tree, {to: csvFormat, rawFormulas: 1})
// @ts-expect-error: it is no option of this format.
stringify(tree, {to: csvFormat, rawFormula: true})
