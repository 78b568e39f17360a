import * as locales from 'paraph/locales'

export type Language = keyof typeof locales

export const tagOf = (language: string): string => language.replace(/[A-Z]+/, '-$&')
export const directionOf = (language: string): 'ltr' | 'rtl' => (['ar', 'fa', 'he'].includes(language) ? 'rtl' : 'ltr')

/** Each language, named in itself. */
export const LANGUAGES: { value: string; title: string }[] = Object.keys(locales).map((value) => ({
  value,
  title: new Intl.DisplayNames(tagOf(value), { type: 'language' }).of(tagOf(value))!,
}))

export const messagesOf = (language: string): locales.SignatureLocale => locales[language as Language] ?? locales.en
