// The regular endings of English, and how each is spelled after a given word.

/** An ending that is spelled in the usual way, and the other ways that some words have, by name. */
interface Spellings {
  readonly usual: string;
  readonly doubled?: string;
  readonly withoutE?: string;
  readonly withE?: string;
  readonly withY?: string;
}

/** One vowel and then one consonant that can double. The `u` of `qu` is no vowel. */
const SHORT_VOWEL = /(^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$/i;
const ONE_SYLLABLE = /^y?(qu|[^aeiouy])*[aeiou][^aeiouy]$/i;
const CONSONANT_Y = /([^aeiouAEIOU]|qu)y$/;

function spellPlural(word: string): Spellings {
  if (CONSONANT_Y.test(word)) return { usual: `${word.slice(0, -1)}ies`, withY: `${word}s` };
  if (word.endsWith('ch')) return { usual: `${word}es`, withoutE: `${word}s` };
  if (word.endsWith('o')) return { usual: `${word}s`, withE: `${word}es` };
  if (word.endsWith('z')) return spellVowelEnding(word, 'es');
  return { usual: /(s|x|sh)$/.test(word) ? `${word}es` : `${word}s` };
}

function spellVowelEnding(word: string, ending: string): Spellings {
  const isIng = ending === 'ing';
  if (isIng && word.endsWith('ie')) return { usual: `${word.slice(0, -2)}ying` };
  if (word.endsWith('e')) return { usual: (isIng && /[eoy]e$/.test(word) ? word : word.slice(0, -1)) + ending };
  if (!isIng && CONSONANT_Y.test(word)) return { usual: `${word.slice(0, -1)}i${ending}` };
  if (word.endsWith('ic')) return { usual: `${word}k${ending}` };
  // An acronym never doubles its last letter.
  if (!SHORT_VOWEL.test(word) || /[A-Z]$/.test(word)) return { usual: word + ending };
  const doubled = word + word.slice(-1) + ending;
  return ONE_SYLLABLE.test(word) ? { usual: doubled } : { usual: word + ending, doubled };
}

function spellAdverb(word: string): Spellings {
  if (CONSONANT_Y.test(word)) return { usual: `${word.slice(0, -1)}ily`, withY: `${word}ly` };
  if (/([^aeiou]le|ll)$/.test(word)) return { usual: `${word.slice(0, word.endsWith('e') ? -1 : undefined)}y` };
  return { usual: word + (word.endsWith('ic') ? 'ally' : 'ly') };
}

function spell(word: string, ending: string): Spellings {
  if (ending === 's') return spellPlural(word);
  return ending === 'ly' ? spellAdverb(word) : spellVowelEnding(word, ending);
}

/** Each ending, with the endings of which the model must also have one. `corner` is no form of `corn`, after all. */
const ENDINGS: Readonly<Record<string, readonly string[]>> = {
  s: [],
  ed: [],
  ing: [],
  est: ['er'],
  er: ['ing', 'est'],
  ers: ['ing'],
  ly: [],
};

/** The usual spelling of a word with one of the regular endings. */
export const inflectRegularly = (word: string, ending: string): string => spell(word, ending).usual;

/**
 * Gives `word` each regular ending that `model` has in the list. Where spelling alone does not decide, as between
 * `visited` and `admitted`, the word follows the model.
 */
export function findRegularForms(word: string, model: string, isListed: (form: string) => boolean): string[] {
  const waysOf = (ending: string): (keyof Spellings)[] =>
    Object.entries(spell(model, ending)).flatMap(([way, form]) => (isListed(form) ? [way as keyof Spellings] : []));
  return Object.entries(ENDINGS).flatMap(([ending, companions]) => {
    if (companions.length > 0 && companions.every((other) => waysOf(other).length === 0)) return [];
    const spellings = spell(word, ending);
    const isDoubling = ONE_SYLLABLE.test(model) && SHORT_VOWEL.test(model);
    return waysOf(ending).map((way) => spellings[isDoubling ? 'doubled' : way] ?? spellings.usual);
  });
}
