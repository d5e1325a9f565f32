// Homoglyphs: letters of the Latin, Cyrillic and Greek alphabets that look the same. They get into a word through OCR,
// or when someone switches keyboards in the middle of it.

import { isLetter, kindOf } from './characters.js';
import { codePointsOf } from './code-points.js';
import { Script, scriptOf } from './scripts.js';

/** Letters in the same column look alike. A space means that the script has no such letter. */
const ROWS: readonly (readonly [Script, string])[] = [
  [Script.Latin, 'ABCEHIJKMNOPSTXYZËÏacehijkopsuvxyëïèó'],
  [Script.Cyrillic, 'АВСЕНІЈКМ ОРЅТХУ ЁЇасеһіјкорѕ  хуёїѐ '],
  [Script.Greek, 'ΑΒ ΕΗΙ ΚΜΝΟΡ ΤΧΥΖ Ϊα   ι κορ υνχ  ϊ ό'],
];

const isLetterOutside = (script: Script, codePoint: number): boolean =>
  isLetter(kindOf(codePoint)) && scriptOf(codePoint) !== script;

/** Whether a word has letters of more than one script. */
export function mixesScripts(word: string): boolean {
  const letters = codePointsOf(word).filter((codePoint) => isLetter(kindOf(codePoint)));
  return letters.some((letter) => scriptOf(letter) !== scriptOf(letters[0]));
}

/** Writes a word wholly in one script, or returns undefined if one of its letters has no look-alike there. */
function writeIn(script: Script, row: string, word: string): string | undefined {
  let written = '';
  for (const character of word) {
    const isForeign = isLetterOutside(script, character.codePointAt(0) as number);
    const column = isForeign ? Math.max(...ROWS.map(([, letters]) => letters.indexOf(character))) : -1;
    if (isForeign && (column < 0 || row[column] === ' ')) return undefined;
    written += isForeign ? row[column] : character;
  }
  return written;
}

/** The other strings that look like a word and are each written in a single script. */
export function findLookAlikes(word: string): string[] {
  return ROWS.flatMap(([script, row]) => writeIn(script, row, word) ?? []).filter((other) => other !== word);
}
