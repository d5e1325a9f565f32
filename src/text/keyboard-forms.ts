// Letters that come out differently from one keyboard or input method to another, though people mean the same by them.
// A search box treats them as equal. A speller must not, since in each language only one of the forms is right.

/** The Arabic tatweel, which only stretches a word. */
export const TATWEEL = '\u0640';

const PERSIAN_FORMS: Readonly<Record<string, string>> = {
  // Kaf, yeh and alef maksura, as an Arabic keyboard has them.
  '\u0643': '\u06a9',
  '\u064a': '\u06cc',
  '\u0649': '\u06cc',
  // Teh marbuta, and the forms of heh in Urdu and Kurdish.
  '\u0629': '\u0647',
  '\u06be': '\u0647',
  '\u06c1': '\u0647',
  '\u06c3': '\u0647',
  '\u06d5': '\u0647',
  // Alef wasla, which unlike the other alefs with a mark has no decomposition.
  '\u0671': '\u0627',
  [TATWEEL]: '',
  // The zero-width non-joiner, which Arabic keyboards lack.
  '\u200c': '',
};
const ARABIC_VARIANTS = /* @__PURE__ */ new RegExp(`[${Object.keys(PERSIAN_FORMS).join('')}\u0660-\u0669]`, 'g');
const PERSIAN_ZERO_OFFSET = 0x6f0 - 0x660;
const HIRAGANA_OFFSET = 0x3041 - 0x30a1;

const shifted = (character: string, offset: number): string => String.fromCharCode(character.charCodeAt(0) + offset);

/** Writes the letters and digits of the Arabic script in their Persian forms. Marks must have been dropped first. */
export const unifyArabic = (text: string): string =>
  text.replace(ARABIC_VARIANTS, (variant) => PERSIAN_FORMS[variant] ?? shifted(variant, PERSIAN_ZERO_OFFSET));

/** Writes katakana of either width as hiragana, which is what a Japanese input method shows first. */
export const unifyKana = (text: string): string =>
  text.replace(/[\u30a1-\u30f6\u30fd\u30fe]|[\uff66-\uff9d][\uff9e\uff9f]?/g, (kana) =>
    kana.normalize('NFKC').replace(/[\u30a1-\u30f6\u30fd\u30fe]/, (wide) => shifted(wide, HIRAGANA_OFFSET)),
  );
