export {type CsvWriteOptions, csv, csvFormat} from './csv.ts'
export {type RedactOptions, redact as default} from './redact.ts'
export {tableMapping} from './table.ts'
