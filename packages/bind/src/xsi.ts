export const xsiNamespace = 'http://www.w3.org/2001/XMLSchema-instance'
export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema'

/** The member that says among values what `xsi:type` says in markup. */
export const typeKey = '@xsi:type'
