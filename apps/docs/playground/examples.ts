import type {Settings, Source, Task} from './task.ts'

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
  filename: 'payment.json',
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

const defaults: Settings = {
  mode: 'convert',
  expression: '',
  op: 'set',
  value: '',
  valueAs: 'guess',
  create: false,
  to: undefined,
  mapping: undefined
}

export const examples = {
  'Change a value, keep the rest': task(deployment, {
    mode: 'edit',
    expression: "//containers[name = 'app']/image",
    value: 'shop/checkout:2.0'
  }),
  'Find in XML': task(orders, {mode: 'query', expression: '//line[@price > 5]/@sku'}),
  'Reshape XML into JSON': task(orders, {
    mode: 'query',
    expression: "array {//order ! map {'customer': customer, 'lines': count(line)}}",
    to: 'json'
  }),
  'Add up without rounding': task(payment, {mode: 'query', expression: 'sum(/fees)'}),
  'Keep every digit': task(payment, {to: 'yaml'}),
  'See what a conversion loses': task(orders, {to: 'json'}),
  'Keep types in XML': task(payment, {to: 'xml', mapping: 'dotnet'}),
  'Rename elements': task(orders, {mode: 'edit', op: 'rename', expression: '//line', value: 'item'})
} satisfies Record<string, Task>

export type ExampleName = keyof typeof examples

function task(source: Source, settings: Partial<Settings>): Task {
  return {...defaults, ...settings, source}
}
