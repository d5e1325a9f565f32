import type { Variants } from '../../graph/alphabet.js';
import { findArc, type Graph, isFinal, Missing, targetOf } from '../../graph/layout.js';
import { type Lexicon, lexiconOf } from '../../graph/lexicon.js';
import { Kind } from '../../text/characters.js';
import { type Fold, foldFor } from '../../text/fold.js';
import type { Language } from '../language.js';
import { isApostrophe, kindAt, widthOf } from './words.js';

/** No entry is sought that takes up more of a text than this. */
const MAX_ENTRY_LENGTH = 256;
/** A word set of another's making cannot be walked, so every end up to here is tried. */
const BLIND_LENGTH = 48;
const SPACE = [0x20];
const APOSTROPHES = [0x27, 0x2019];

interface Walkable {
  readonly graph: Graph;
  readonly fold: Fold;
  readonly variants: Variants;
}

/** Finds where an entry of any dictionary may end, given where it starts in a text. Case and accents are not judged. */
export class EntryFinder {
  /** How far back from a word an entry that holds it can start. */
  readonly reach: number;
  readonly #walkables: Walkable[] = [];
  readonly #isBlind: boolean;

  constructor(languages: readonly Language[]) {
    const lexicons: (Lexicon | undefined)[] = [];
    for (const { sets, inflected, locale } of languages) {
      const fold = foldFor({ ignoreCase: true, ignoreDiacritics: true, locale }) as Fold;
      for (const lexicon of inflected ? [inflected.lexicon] : sets.map(lexiconOf)) {
        lexicons.push(lexicon);
        if (lexicon === undefined) continue;
        const variants = lexicon.alphabet().variantsUnder(fold);
        for (const graph of inflected?.forms.graphs ?? [lexicon.graph]) this.#walkables.push({ graph, fold, variants });
      }
    }
    this.#isBlind = lexicons.includes(undefined);
    this.reach = Math.min(
      MAX_ENTRY_LENGTH,
      Math.max(...lexicons.map((lexicon) => (lexicon ? lexicon.graph.longest + 8 : BLIND_LENGTH))),
    );
  }

  /** In no order, and maybe with repeats. Any run of white space stands for one space. */
  endsFrom(text: string, start: number): number[] {
    const limit = Math.min(text.length, start + MAX_ENTRY_LENGTH);
    const ends = this.#isBlind
      ? Array.from({ length: Math.min(BLIND_LENGTH, limit - start) }, (_, length) => start + length + 1)
      : [];
    for (const { graph, fold, variants } of this.#walkables) {
      let states = [graph.root];
      for (let index = start; index < limit && states.length > 0; ) {
        const codePoint = text.codePointAt(index) as number;
        const kind = kindAt(text, index);
        const isPassed =
          kind === Kind.Invisible ||
          kind === Kind.Mark ||
          (kind === Kind.Space && kindAt(text, index - 1) === Kind.Space);
        const labels =
          kind === Kind.Space ? SPACE : isApostrophe(codePoint) ? APOSTROPHES : variants.get(fold(codePoint));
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
    }
    return ends;
  }
}
