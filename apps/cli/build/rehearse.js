import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setFlagsFromString} from 'node:v8'
import {createLazyRequire, entry, evaluate} from '../bin/bundle.js'

/** A small file in each of the most usual formats. */
export const samples = {
  json: `{
  "order": {
    "id": "a",
    "paid": true,
    "note": null,
    "tags": ["é\\n"],
    "line": [{"sku": "a", "price": 1.5}, {"sku": "b", "price": 2}]
  }
}
`,
  xml: `<?xml version="1.0"?>
<!-- A -->
<order paid="true" xmlns="urn:a">
  <id>é &amp;</id>
  <note/>
  <line><sku>a</sku><price>1.5</price></line>
  <line><sku>b</sku><price>2</price></line>
</order>
`,
  yaml: `# A
order:
  id: "1"
  paid: true
  tags: [é, 'b']
  line:
    - sku: a # B
      price: 1.5
    - sku: b
      price: 2
`
}

/**
 * The usual uses of each kind of job. A use is a few command lines, with a space between arguments.
 * They read a sample: from standard input if they end in `-`, padded to a large file if they end in
 * `large`, and else from a file.
 */
export const jobs = {
  convert: [
    ['convert -t json', 'convert -t xml', 'convert -t yaml', 'convert -t json -'],
    ['convert --indent=4']
  ],
  query: [
    ['query /order/id', 'query /order/line[2]/*', 'query //sku'],
    ['query count(//line[price>1])', 'query //line[sku="a"] -'],
    ['query //line[sku=$s] --var s=a'],
    ['query //line[price>1]/sku large']
  ],
  edit: [
    ['set /order/line[2]/price 3', 'set /order/line[2]/sku c'],
    ['set //line[sku="a"]/sku c -i'],
    ['set /order/id $s --expr --var s=a'],
    ['set /order/line[2]/price 3 large']
  ]
}

/** From this size on, the command reads only in part, or packed. */
const largeSize = 1 << 16

let rehearsals = 0

/** Runs command lines on the samples of some formats, and gives V8's script of each chunk that ran. */
export async function rehearse(chunks, commandLines, formats) {
  // Under the same name, V8 would reuse the script of the last rehearsal, with all its code.
  const prefix = rehearsals++
  const scripts = new Map()
  const {main, processIo} = createLazyRequire((chunk) => {
    const {script, run} = evaluate(chunks.get(chunk).code, {filename: `${prefix}/${chunk}`})
    scripts.set(chunk, script)
    return run
  })(`./${entry}`)
  const io = processIo()
  const stdout = {...io.stdout, write() {}}
  const folder = mkdtempSync(join(tmpdir(), 'redata-'))
  // The cache marks each function that Sparkplug has compiled, and every start would compile it again.
  setFlagsFromString('--no-sparkplug')
  try {
    for (const format of formats) {
      const file = join(folder, `sample.${format}`)
      const stdin = async function* () {
        yield Buffer.from(samples[format])
      }
      for (const line of commandLines) {
        const isLarge = line.endsWith(' large')
        writeFileSync(file, samples[format].padEnd(isLarge ? largeSize : 0))
        const words = line.split(' ').filter((word) => word !== 'large')
        const args = [...words, ...(line.endsWith(' -') ? [] : [file]), '-q']
        const status = await main(args, {...io, env: {}, stdin, stdout})
        if (status !== 0) throw new Error(`\`redata ${line}\` fails on the sample of ${format}`)
      }
    }
  } finally {
    setFlagsFromString('--sparkplug')
    rmSync(folder, {recursive: true})
  }
  return scripts
}
