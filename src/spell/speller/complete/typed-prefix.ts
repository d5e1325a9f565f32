// Matches the start of a word as people type it on a keyboard: in any case, and without its accents and apostrophes.

import type { Automaton } from '../../../automaton/automaton.js';
import { getOrCreate } from '../../../base/maps.js';
import { arcAt, arcCountOf, type Graph, labelOf, Missing, stateAfter, targetOf } from '../../../graph/layout.js';
import type { Casing } from '../../../text/casing.js';
import { codePointsOf } from '../../../text/code-points.js';
import { FIRST_DIACRITIC, withoutDiacritics } from '../../../text/fold.js';
import { normalize } from '../../../text/normalize.js';
import { APOSTROPHE, isApostrophe } from '../../../text/separators.js';

/** The letters that Unicode does not decompose, as they are typed on a keyboard that lacks them. */
const SPELLED_OUT: Readonly<Record<string, string>> = { œ: 'oe', æ: 'ae', ß: 'ss', ı: 'i', ĳ: 'ij' };
const NO_MATCH = -1;

const decompositions = /* @__PURE__ */ new Map<number, readonly number[]>();

/** The NFD of a code point that has been folded, with a straight apostrophe for a curly one. */
const decompose = (folded: number): readonly number[] =>
  getOrCreate(decompositions, folded, () =>
    isApostrophe(folded) ? [APOSTROPHE] : codePointsOf(normalize(String.fromCodePoint(folded), 'NFD')),
  );

const mayBeLeftOut = (symbol: number): boolean =>
  symbol === APOSTROPHE || (symbol >= FIRST_DIACRITIC && withoutDiacritics(String.fromCodePoint(symbol)) === '');

/** The state of a walk: the number of typed symbols that it has matched, and of code points that it has read. */
interface PrefixState {
  readonly matched: number;
  readonly length: number;
}

/** A typed prefix. An accent or an apostrophe may be left out of it, but one that was typed must be in the word. */
export class TypedPrefix {
  private readonly symbols: readonly number[];

  constructor(
    text: string,
    private readonly casing: Casing,
  ) {
    this.symbols = codePointsOf(text).flatMap((codePoint) => decompose(casing.fold(codePoint)));
  }

  /**
   * The spellings of the prefix that lead somewhere in a graph, each after the exact text `lead`. They are sorted, and
   * none starts with another.
   */
  findStarts(graph: Graph, lead = ''): string[] {
    const starts: string[] = [];
    const top = stateAfter(graph, lead);
    const pending = top === Missing.State ? [] : [{ state: top, matched: 0, text: lead }];
    for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
      if (visit.matched === this.symbols.length) {
        starts.push(visit.text);
        continue;
      }
      for (let index = arcCountOf(graph, visit.state) - 1; index >= 0; index--) {
        const arc = arcAt(graph, visit.state, index);
        const label = labelOf(graph, arc);
        const matched = this.step(visit.matched, label);
        if (matched !== NO_MATCH)
          pending.push({ state: targetOf(graph, arc), matched, text: visit.text + String.fromCodePoint(label) });
      }
    }
    return starts;
  }

  /**
   * Builds an automaton for the completions of exactly `length` code points. It calls `onReached` for each string of
   * that length which a longer completion may start with.
   */
  buildAutomaton(length: number, onReached: () => void): Automaton<PrefixState> {
    const failed = { matched: NO_MATCH, length: 0 };
    return {
      unit: 'codePoint',
      start: () => ({ matched: 0, length: 0 }),
      step: (state, label) => {
        const matched = this.step(state.matched, label);
        if (matched === NO_MATCH) return failed;
        if (state.length + 1 === length) onReached();
        return { matched, length: state.length + 1 };
      },
      isMatch: (state) => state.length === length && state.matched === this.symbols.length,
      canMatch: (state) => state !== failed && state.length < length,
    };
  }

  /** The number of typed symbols that are matched after one more code point of a word, or `NO_MATCH`. */
  private step(before: number, label: number): number {
    const { symbols, casing } = this;
    if (before === symbols.length) return before;
    const folded = casing.fold(label);
    if (folded === symbols[before]) return before + 1;
    if (folded < 0x80) return folded === APOSTROPHE ? before : NO_MATCH;
    const spelled = SPELLED_OUT[String.fromCodePoint(folded)];
    let matched = before;
    for (const symbol of spelled ? codePointsOf(spelled) : decompose(folded)) {
      if (matched === symbols.length) break;
      if (symbol === symbols[matched] || casing.looseFold(symbol) === symbols[matched]) matched++;
      else if (!mayBeLeftOut(symbol)) return NO_MATCH;
    }
    return matched;
  }
}
