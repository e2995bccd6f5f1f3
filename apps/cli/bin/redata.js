#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules takes longer than a small job does.
const {load} = require('./bundle.js')

const jobs = new Map([
  ...['query', 'paths'].map((command) => [command, 'query']),
  ...['set', 'add', 'delete', 'rename', 'patch', 'merge'].map((command) => [command, 'edit'])
])

load(jobs.get(process.argv[2]) ?? 'convert').start((url) => import(url))
