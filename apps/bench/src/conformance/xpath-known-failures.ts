/** The cases of the XPath suite that do not pass, each with its reason. */
export const knownFailures: Readonly<Record<string, string>> = {
  'fn-format-date/format-date-011':
    'Expects 30 January 2006 in week 5; the specification counts a week in the month of its Thursday'
}
