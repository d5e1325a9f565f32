import { withRoom } from '../base/buffers.js';
import { Unicode } from './code-points.js';

/**
 * A character's general category, reduced to what finding words needs. The kinds of letter come first, for `isLetter`.
 */
export const enum Kind {
  /** Marks an entry of the cache that has not been computed. `kindOf` never returns it. */
  Unknown,
  Capital,
  Small,
  /** A letter with no case. */
  Letter,
  Mark,
  Digit,
  Space,
  /** Takes no room, as a soft hyphen or a variation selector does. */
  Invisible,
  Other,
}

const SOURCES: readonly (readonly [Kind, string])[] = [
  [Kind.Invisible, '[\\p{Default_Ignorable_Code_Point}]'],
  [Kind.Capital, '[\\p{Lu}\\p{Lt}]'],
  [Kind.Small, '\\p{Ll}'],
  [Kind.Letter, '\\p{L}'],
  [Kind.Mark, '\\p{M}'],
  [Kind.Digit, '\\p{N}'],
  [Kind.Space, '\\s'],
];

const EMOJI_STYLE = 0xfe0f;
const KEYCAP = 0x20e3;

/** A cache of the kind of each code point, which grows on demand. */
let kinds = /* @__PURE__ */ new Uint8Array(0x800);
let classify: ((character: string) => Kind) | undefined;

/**
 * The kind of a code point. The patterns are compiled on first use and not at import, since some older engines have no
 * Unicode property escapes.
 */
export function kindOf(codePoint: number): Kind {
  const known: Kind = codePoint < kinds.length ? kinds[codePoint] : Kind.Unknown;
  if (known !== Kind.Unknown) return known;
  classify ??= classifierByProperties() ?? classifyRoughly;
  const kind = classify(String.fromCodePoint(codePoint));
  if (codePoint < 2 * Unicode.AstralStart) {
    kinds = withRoom(kinds, codePoint + 1);
    kinds[codePoint] = kind;
  }
  return kind;
}

/**
 * The kind of the character at `index`, in context: an emoji made from a letter or a digit is `Other`, and anything
 * outside the text is `Space`.
 */
export function kindAt(text: string, index: number): Kind {
  if (index < 0 || index >= text.length) return Kind.Space;
  const codePoint = text.codePointAt(index) as number;
  const kind = kindOf(codePoint);
  const isEmoji =
    codePoint === KEYCAP || ((kind === Kind.Digit || codePoint > 0x2000) && text.charCodeAt(index + 1) === EMOJI_STYLE);
  return isEmoji && kind !== Kind.Invisible ? Kind.Other : kind;
}

export const isLetter = (kind: Kind): boolean => kind <= Kind.Letter;

function classifierByProperties(): ((character: string) => Kind) | undefined {
  try {
    const tests = SOURCES.map(([kind, source]) => [kind, new RegExp(source, 'u')] as const);
    return (character) => tests.find(([, test]) => test.test(character))?.[0] ?? Kind.Other;
  } catch {
    return undefined;
  }
}

/**
 * The fallback for engines without Unicode property escapes. It goes by case and by block, which is right for the
 * common scripts.
 */
export function classifyRoughly(character: string): Kind {
  if (/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]|[\ufe00-\ufe0f]/.test(character)) return Kind.Invisible;
  if (character.toLowerCase() !== character) return Kind.Capital;
  if (character.toUpperCase() !== character) return Kind.Small;
  if (/[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]/.test(character)) return Kind.Mark;
  if (/[\d\u0660-\u0669\u06f0-\u06f9]/.test(character)) return Kind.Digit;
  if (/\s/.test(character)) return Kind.Space;
  return /[\u05d0-\u05ea\u0620-\u06d3\u0900-\u0963\u0971-\u1fff\u3041-\ud7a3]/.test(character)
    ? Kind.Letter
    : Kind.Other;
}
