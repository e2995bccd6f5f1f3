/** The `source` of this package's messages. */
export const source = '@redata/mappings'
