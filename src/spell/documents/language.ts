// Works out the language of a speller from the locales that it and its dictionaries declare.

export interface CheckedLanguage {
  /** Such as `en`, if it is known and there is only one. */
  readonly code: string | undefined;
  /** Whether one of the dictionaries is English, so that English word lists and grammar apply. */
  readonly hasEnglish: boolean;
  readonly hasAmerican: boolean;
}

export const languageOf = (locale: string): string => locale.toLowerCase().split(/[-_]/)[0];

/** `given` is the caller's locale. It decides the language, but a dictionary knows best which English it holds. */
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
