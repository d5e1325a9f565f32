// Writers coin words such as `checkpointed` and `upgrader` freely, and no dictionary lists them all.

/** The English endings that are put on new words, each with the other spellings that it has on some old ones. */
const ENDINGS: Readonly<Record<string, readonly string[]>> = {
  s: ['es'],
  es: ['s'],
  ed: [],
  ing: [],
  er: ['or', 'ar'],
  or: ['er', 'ar'],
  able: ['ible'],
  ability: ['ibility'],
  ly: ['ally'],
  ness: [],
  less: [],
  ize: [],
  ation: ['ition'],
};
/** These endings may also take the place of another: `allocation` gives `allocator`, and `synchronic` `synchronize`. */
const REPLACED_ENDINGS: Readonly<Record<string, string>> = { or: 'ion', ize: 'ic' };
/** Shorter stems are found in too many misspellings by chance. */
const MIN_STEM = 3;
/** Two endings make `upgraders` of `upgrade`. */
const MAX_ENDINGS = 2;

const withLastDoubled = (stem: string): string => stem + stem.slice(-1);

/** The ways in which the rules of English spelling put an ending on a stem. */
function regularSpellings(stem: string, ending: string): string[] {
  const endsInY = /[^aeiou]y$/.test(stem);
  if (ending === 's') return endsInY || /(s|x|z|sh|ch)$/.test(stem) ? [] : [`${stem}s`];
  if (ending === 'es') return endsInY ? [`${stem.slice(0, -1)}ies`] : /(s|x|z|sh|ch)$/.test(stem) ? [`${stem}es`] : [];
  if (endsInY && ending[0] !== 'i') return [`${stem.slice(0, -1)}i${ending}`];
  if (!/^[aeiou]/.test(ending)) return [stem + ending];
  if (stem.endsWith('e')) return [stem.slice(0, -1) + ending, ...(ending.startsWith('ab') ? [stem + ending] : [])];
  if (!/[^aeiou][aeiou][^aeiouwxy]$/.test(stem)) return [stem + ending];
  // The last consonant is doubled after a stressed vowel, and only in a word of one syllable is the stress known.
  return [withLastDoubled(stem) + ending, ...(/[aeiouy].+[aeiou]/.test(stem) ? [stem + ending] : [])];
}

/** The ways in which a dictionary might spell a stem with an ending, irregular ones included. */
function possibleSpellings(stem: string, endings: readonly string[]): string[] {
  const shorter = stem.slice(0, -1);
  const starts = [stem, withLastDoubled(stem)];
  if (stem.endsWith('e') && endings[0] !== 's') starts.push(shorter);
  if (stem.endsWith('y')) starts.push(`${shorter}i`);
  return starts.flatMap((start) => endings.map((ending) => start + ending));
}

/**
 * The listed word that an unlisted English word, in lower case, is a regular form of. There is none where the dictionary
 * spells that same form in another way, so `occured` is no form of `occur`.
 */
export function findRegularStem(
  word: string,
  isListed: (word: string) => boolean,
  maxEndings = MAX_ENDINGS,
): string | undefined {
  for (const [ending, otherSpellings] of Object.entries(ENDINGS)) {
    if (!word.endsWith(ending)) continue;
    const start = word.slice(0, -ending.length);
    const stems = [start, `${start}e`, start.slice(0, -1), `${start.slice(0, -1)}y`].filter(
      (stem) => stem.length >= MIN_STEM && regularSpellings(stem, ending).includes(word),
    );
    const listed = stems.filter(isListed);
    if (ending in REPLACED_ENDINGS && start.length >= MIN_STEM && isListed(start + REPLACED_ENDINGS[ending]))
      listed.push(start);
    if (listed.some((stem) => possibleSpellings(stem, [ending, ...otherSpellings]).some(isListed))) continue;
    if (listed.length > 0) return listed[0];
    for (const stem of maxEndings > 1 ? stems : []) {
      const root = findRegularStem(stem, isListed, maxEndings - 1);
      if (root !== undefined) return root;
    }
  }
  return undefined;
}
