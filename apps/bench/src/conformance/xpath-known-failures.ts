/** The cases of the XPath suite that do not pass, each with its reason. */
export const knownFailures: Readonly<Record<string, string>> = {}
