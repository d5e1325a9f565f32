// Works out the language of a speller from the locales that it and its dictionaries declare.

export interface CheckedLanguage {
  /** The language code, such as `en`. It is undefined if no language is declared, or if several are. */
  readonly code: string | undefined;
  /** Whether one of the dictionaries is English, so that English word lists and grammar apply. */
  readonly hasEnglish: boolean;
  readonly hasAmerican: boolean;
}

export const languageOf = (locale: string): string => locale.toLowerCase().split(/[-_]/)[0];

/**
 * Works out which language is being checked. The caller's locale, `given`, overrides the dictionaries' `declared`
 * locales, except that an English dictionary decides the variety of English.
 */
export function checkedLanguage(declared: readonly string[], given: string | undefined): CheckedLanguage {
  const codes = new Set((given === undefined ? declared : [given]).map(languageOf));
  const isEnglish = (locale: string): boolean => languageOf(locale) === 'en';
  const english = (declared.some(isEnglish) || given === undefined ? declared : [given]).filter(isEnglish);
  return {
    code: codes.size === 1 ? [...codes][0] : undefined,
    hasEnglish: english.length > 0,
    hasAmerican: english.some((locale) => /^en([-_]us)?$/i.test(locale)),
  };
}
