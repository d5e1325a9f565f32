import { Kind, kindAt } from './characters.js';
import { widthOf } from './code-points.js';
import { type Extent, trimToWord } from './extent.js';

/** Splits an identifier at its changes of case and at its digits: `parseHTMLFile2` gives `parse`, `HTML` and `File`. */
export function splitIdentifier(text: string, { start, end }: Extent): Extent[] {
  const parts: Extent[] = [];
  let from = start;
  let previous = Kind.Digit;
  for (let index = start; index <= end; index += widthOf(text.codePointAt(index) ?? 0)) {
    const kind = index === end ? Kind.Digit : kindAt(text, index);
    if (kind === Kind.Mark || kind === Kind.Invisible) continue;
    // A lone s after capitals makes them plural, as in `userIDsOf`.
    const isPlural = text[index + 1] === 's' && (index + 2 === end || kindAt(text, index + 2) !== Kind.Small);
    const endsCapitals =
      previous === Kind.Capital && index + 1 < end && kindAt(text, index + 1) === Kind.Small && !isPlural;
    const startsPart = kind === Kind.Capital && (previous === Kind.Small || endsCapitals);
    if (startsPart || kind === Kind.Digit || previous === Kind.Digit) {
      if (previous !== Kind.Digit) parts.push(trimToWord(text, from, index));
      from = index;
    }
    previous = kind;
  }
  return parts;
}
