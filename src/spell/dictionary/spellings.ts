import { getOrCreate } from '../../base/maps.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { findArc, type Graph, isFinal, Missing, targetOf } from '../../graph/layout.js';
import type { Casing } from '../../text/casing.js';
import { Kind, kindAt } from '../../text/characters.js';
import { widthOf } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import { APOSTROPHES, isApostrophe } from '../../text/separators.js';

// Matching typed text against a dictionary that spells it with other code points.

const UNSTABLE = -1;
const FIRST_UNSTABLE = 0x340;
/** Each place where such a letter may stand doubles the spellings to try, so only this many places are varied. */
const MAX_PLACES = 4;
/** No entry is looked for that spans more UTF-16 units than this. */
const MAX_ENTRY_LENGTH = 256;
const SPACE = [0x20];

const normalForms = /* @__PURE__ */ new Map<number, string>();
const normalFormOf = (label: number): string => String.fromCodePoint(label).normalize('NFC');
const stability: Fold = (label) => (normalFormOf(label) === String.fromCodePoint(label) ? 0 : UNSTABLE);

/**
 * Some dictionaries use letters that NFC replaces, such as Bengali U+09DF. This gives the spellings of a word in plain
 * form with those letters put back, starting with the spelling that has them in every place.
 */
export function withOwnLetters(word: string, searchable: SearchableGraph): string[] {
  if (searchable.graph.labelMask < FIRST_UNSTABLE || !/[^ -~]/.test(word)) return [];
  const letters: [normal: string, stored: string][] = [];
  for (const label of searchable.alphabet().variantsUnder(stability).get(UNSTABLE) ?? []) {
    const normal = getOrCreate(normalForms, label, normalFormOf);
    if (word.includes(normal)) letters.push([normal, String.fromCodePoint(label)]);
  }
  if (letters.length === 0) return [];
  let spellings = [''];
  for (let index = 0, places = 0; index < word.length; ) {
    const [plain, stored] = letters.find(([normal]) => word.startsWith(normal, index)) ?? [word[index]];
    const choices = stored === undefined ? [plain] : places++ < MAX_PLACES ? [stored, plain] : [stored];
    spellings = spellings.flatMap((start) => choices.map((choice) => start + choice));
    index += plain.length;
  }
  return spellings.filter((spelling) => spelling !== word);
}

/** Whether any word of a graph contains a space. The alphabet is already cached under the fold that searches use. */
export const hasSpaces = (searchable: SearchableGraph, fold: Fold): boolean =>
  searchable.alphabet().variantsUnder(fold).has(SPACE[0]);

/** The first result of `find` for a word as it is, in lower case, and capitalised. */
export function findInAnyCase(
  word: string,
  casing: Casing,
  find: (spelling: string) => string | undefined,
): string | undefined {
  const lower = casing.lower(word);
  return find(word) ?? find(lower) ?? find(casing.capitalise(lower));
}

/**
 * The offsets at which the words of some graphs end, when they are matched under a fold against `text` from `start`.
 * Any run of white space matches one space.
 */
export function endsIn(
  searchable: SearchableGraph,
  graphs: readonly Graph[],
  fold: Fold,
  text: string,
  start: number,
): number[] {
  const variants = searchable.alphabet().variantsUnder(fold);
  const limit = Math.min(text.length, start + MAX_ENTRY_LENGTH);
  const ends: number[] = [];
  const { graph } = searchable;
  for (let index = start, states = graphs.map(({ root }) => root); index < limit && states.length > 0; ) {
    const codePoint = text.codePointAt(index) as number;
    const kind = kindAt(text, index);
    const isPassed =
      kind === Kind.Invisible || kind === Kind.Mark || (kind === Kind.Space && kindAt(text, index - 1) === Kind.Space);
    const labels = kind === Kind.Space ? SPACE : isApostrophe(codePoint) ? APOSTROPHES : variants.get(fold(codePoint));
    const next = isPassed ? [...states] : [];
    for (const label of labels ?? []) {
      for (const state of states) {
        const arc = findArc(graph, state, label);
        if (arc !== Missing.Arc && !next.includes(targetOf(graph, arc))) next.push(targetOf(graph, arc));
      }
    }
    states = next;
    index += widthOf(codePoint);
    if (states.some((state) => isFinal(graph, state))) ends.push(index);
  }
  return ends;
}
