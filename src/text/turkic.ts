/** Whether a language tag is one for which Unicode pairs I with ı and İ with i: Turkish or Azerbaijani. */
export const hasTurkicCase = (locale: string): boolean => /^(tr|az)\b/i.test(locale);
