import {badOption} from '@redata/core/internal'

/** How the option `locale` writes numbers, with their signs. `source` is for the error. */
export function numberFormatOf(locale: string, source: string): Intl.NumberFormat {
  try {
    // Without this check, an unknown locale would silently mean the machine's own.
    const [supported] = Intl.NumberFormat.supportedLocalesOf(locale)
    if (supported) return new Intl.NumberFormat(supported, {signDisplay: 'always'})
  } catch {
    // A malformed tag is reported like an unknown one.
  }
  throw badOption(source, 'locale', locale, 'a language tag such as `de-DE`')
}
