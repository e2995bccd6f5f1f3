import {type Settings, type Source, sideTexts, type Task} from './task.ts'

const deployment: Source = {
  filename: 'deployment.yaml',
  text: `# The shop's checkout service
apiVersion: apps/v1
kind: Deployment
metadata:
  name: checkout
  labels: &labels {app: checkout, tier: web}
spec:
  replicas: 2   # raise before a sale
  template:
    metadata:
      labels: *labels
    spec:
      containers:
        - name: app
          image: "shop/checkout:1.9"  # pinned
          ports: [8080, 9090]

        - name: proxy
          image: 'shop/proxy:3.2'
`
}

const orders: Source = {
  filename: 'orders.xml',
  text: `<?xml version="1.0" encoding="UTF-8"?>
<orders>
  <!-- Exported every night -->
  <order id="1001" status="paid">
    <customer>Ada Okafor</customer>
    <line sku="TEA-07" quantity="2" price="4.10"/>
    <line sku="POT-01" quantity="1" price="32.00"/>
  </order>
  <order id="1002" status="open">
    <customer>Björn Lindqvist</customer>
    <line sku="CUP-12" quantity="6" price="7.25"/>
    <note>Leave it <b>behind</b> the gate</note>
  </order>
</orders>
`
}

const payment: Source = {
  filename: 'payment.jsonc',
  text: `{
  // JSON.parse would change the first two numbers
  "id": 9007199254740993,
  "amount": 19.90,
  "postcode": "01234",
  "country": "NO",
  "captured": true,
  "refund": null,
  "fees": [0.1, 0.2],
  "disputes": []
}
`
}

const manifest: Source = {
  filename: 'Cargo.toml',
  text: `[package]
name = "checkout"
version = "1.9.0"   # bumped by the release job

[dependencies]
serde = { version = "1.0", features = ["derive"] }
tokio = "1.40"
`
}

const stock: Source = {
  filename: 'stock.csv',
  text: `sku;name;left
TEA-07;"Tea; loose, 100 g";14
POT-01;Teapot;0
CUP-12;Cup;36
`
}

const server: Source = {
  filename: 'server.toml',
  text: `hots = "example.com"
port = 70000
`
}

const serverSchema = `type: object
required: [port]
additionalProperties: false
properties:
  host: {type: string, format: hostname}
  port: {type: integer, maximum: 65535}
`

export const defaults: Settings = {
  mode: 'convert',
  strict: false,
  options: {},
  expression: '',
  op: 'set',
  value: '',
  valueAs: 'guess',
  create: false,
  schema: '',
  base: '',
  theirs: '',
  to: undefined,
  mapping: undefined
}

export const examples = {
  'Change a value, keep the rest': task(deployment, {
    mode: 'edit',
    expression: "//containers[name = 'app']/image",
    value: 'shop/checkout:2.0'
  }),
  'Bump a version in TOML': task(manifest, {
    mode: 'edit',
    expression: '/package/version',
    value: '2.0.0'
  }),
  'Find in XML': task(orders, {mode: 'query', expression: '//line[@price > 5]/@sku'}),
  'Reshape XML into JSON': task(orders, {
    mode: 'query',
    expression: "array {//order ! map {'customer': customer, 'lines': count(line)}}",
    to: 'json'
  }),
  'Add up without rounding': task(payment, {mode: 'query', expression: 'sum(/fees)'}),
  'Turn a table into JSON': task(stock, {to: 'json', options: {inferTypes: true}}),
  'Keep every digit': task(payment, {to: 'yaml'}),
  'See what a conversion loses': task(orders, {to: 'json'}),
  'Keep types in XML': task(payment, {to: 'xml', mapping: 'dotnet'}),
  'Rename elements': task(orders, {
    mode: 'edit',
    op: 'rename',
    expression: '//line',
    value: 'item'
  }),
  'Check against a schema': task(server, {mode: 'check', schema: serverSchema}),
  "Merge two people's changes": task(
    {filename: 'package.json', text: packageWith('1.9.0', '"vue": "^3.5.0"', '"zod": "^4.1.0"')},
    {
      mode: 'merge',
      base: packageWith('1.9.0', '"vue": "^3.5.0"'),
      theirs: packageWith('2.0.0', '"vue": "^3.5.0"', '"pinia": "^3.0.0"')
    }
  )
} satisfies Record<string, Task>

export type ExampleName = keyof typeof examples

export function isExampleName(name: unknown): name is ExampleName {
  return typeof name === 'string' && Object.hasOwn(examples, name)
}

/** The settings without those that fit only the text of an example. What the user set stays. */
export function withoutLeftovers(settings: Settings, example: Settings): Settings {
  const next = {...settings}
  if (settings.expression === example.expression) {
    next.expression = ''
    if (settings.mode === example.mode && example.expression !== '') next.mode = defaults.mode
    if (settings.value === example.value) next.value = ''
  }
  if (settings.mapping === example.mapping) next.mapping = undefined
  for (const name of sideTexts) if (settings[name] === example[name]) next[name] = ''
  if (JSON.stringify(settings.options) === JSON.stringify(example.options)) next.options = {}
  return next
}

function packageWith(version: string, ...dependencies: string[]): string {
  return `{
  "version": "${version}",
  "dependencies": {
    ${dependencies.join(',\n    ')}
  }
}
`
}

function task(source: Source, settings: Partial<Settings>): Task {
  return {...defaults, ...settings, source}
}
