packages:
  - packages/*
  - apps/*

# Makes `pnpm test` the whole set-up in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false

catalog:
  '@exodus/bytes': ^1.16.0
  '@types/unist': ^3.0.3
  'big.js': ^7.0.1
  'commander': ^14.0.3
  'dotenv': ^16.6.1
  'esbuild': ^0.28.2
  'fast-xml-parser': ^5.12.1
  'ignore': ^7.0.5
  'import-meta-resolve': ^4.2.0
  'js-yaml': ^5.6.1
  'jsonc-parser': ^3.3.1
  'rolldown': ^1.5.1
  'smol-toml': ^1.9.1
  'tinyglobby': ^0.2.17
  'txml': ^6.0.3
  'unified': ^11.0.5
  'vfile': ^6.0.3
  'vfile-message': ^4.0.4
  'yaml': ^2.9.1
  'zod': ^4.6.7
