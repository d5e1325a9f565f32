import { plainForm, readableForm, withoutInvisibles } from '../../text/plain-form.js';
import { withApostrophesOf } from '../../text/separators.js';
import { neighboursIn } from '../speller/context/neighbours.js';
import type { Speller } from '../speller/speller.js';
import { DEFAULT_LIMIT } from '../speller/suggester.js';
import type { Misspelling } from '../speller/text/check-text.js';
import { followsEscape, isInRemark, isTrueEscape } from './code-context.js';
import { isInForeignText } from './foreign.js';
import { Jargon, type TermLists } from './jargon.js';
import type { Prose } from './mask.js';
import { WordMemo } from './memo.js';
import { Position, positionOf } from './position.js';
import { readProse } from './read-prose.js';
import type { Setting } from './setting.js';
import { Suspects } from './suspects.js';
import { MIN_CHANCE, Typos } from './typos.js';
import type { Usage } from './usage.js';

const NEIGHBOURHOOD = 48;
/** The words on either side are not asked where the best is too dear to be a slip, or has a lead that they seldom overturn. */
const MOST_FOR_SLIP = 15;
const MOST_FROM_NEIGHBOURS = 5;

export interface Review {
  readonly prose: Prose;
  /** In order, with each word as a reader sees it. */
  readonly misspellings: readonly Misspelling[];
}

const asSeen = (word: string): string => word.replaceAll('\u2060', '');

/** Finds the misspellings of documents. It remembers its verdicts, so it serves for as long as the speller does not change. */
export class Reviewer {
  readonly #speller: Speller;
  readonly #jargon: Jargon;
  readonly #inText: Suspects;
  readonly #inNames: Suspects;
  readonly #removed: ReadonlySet<string>;
  readonly #candidates = new WordMemo<ReturnType<Speller['candidates']>>();
  readonly #suggestions = new WordMemo<readonly string[]>();

  constructor(speller: Speller, lists: TermLists) {
    this.#speller = speller;
    this.#jargon = new Jargon(speller, lists);
    this.#inText = new Suspects(speller, false);
    this.#inNames = new Suspects(speller, true);
    this.#removed = new Set(speller.exportUserWords().removed);
  }

  typosBy(usage: Usage): Typos {
    return new Typos(this.#speller, this.#jargon, usage);
  }

  /** `source` is a whole document, or in plain text any number of its lines. With `typos`, only those are reported. */
  review(source: string, setting: Setting, typos?: Typos): Review {
    const prose = readProse(source, setting);
    const { text } = prose;
    const code = setting.syntax === 'code' ? source : undefined;
    const isWanted = (found: Misspelling): boolean =>
      !setting.directives.allows(asSeen(found.word)) &&
      (!setting.isTechnical || !this.#isJargon(found, text, code)) &&
      (typos === undefined || this.isTypo(found, text, typos));
    const suspects = (setting.syntax === 'text' ? this.#inText : this.#inNames).in(text, isWanted);
    const misspellings = suspects.map(({ word, start, end }) =>
      code !== undefined && followsEscape(code, start) && !isTrueEscape(code, start)
        ? { word: code[start - 1] + asSeen(word), start: start - 1, end }
        : { word: asSeen(word), start, end },
    );
    return { prose, misspellings };
  }

  /** A word that the user has marked as wrong always is one. */
  isTypo({ word, start, end }: Misspelling, text: string, typos: Typos): boolean {
    const isLikely = (own: string): boolean => typos.judge(readableForm(own)).chance >= MIN_CHANCE;
    const tests = {
      isRight: (own: string): boolean => this.#speller.check(own),
      isStrange: (own: string): boolean => !this.#jargon.excuses(own, false, Position.InSentence) && !isLikely(own),
    };
    return this.#isRemoved(word) || (isLikely(word) && !isInForeignText(text, start, end, tests));
  }

  /** In a technical document, a word that is far from any other is most likely a name, so the search is narrow. */
  suggestionsFor({ word, start, end }: Misspelling, text: string, setting: Setting, limit: number): readonly string[] {
    const maxDistance = setting.isTechnical ? 2 : Infinity;
    const speller = this.#speller;
    const alone = this.#candidates.of(`${maxDistance} ${word}`, () => speller.candidates(word, { maxDistance }));
    const isClose =
      alone.length > 1 && alone[0].cost < MOST_FOR_SLIP && alone[1].cost - alone[0].cost < MOST_FROM_NEIGHBOURS;
    const [left = '', right = ''] = isClose
      ? neighboursIn(text.slice(Math.max(0, start - NEIGHBOURHOOD), start), text.slice(end, end + NEIGHBOURHOOD))
      : [];
    if (left + right === '' && limit <= DEFAULT_LIMIT)
      return alone.slice(0, limit).map((own) => withApostrophesOf(word, own.word));
    return this.#suggestions.of([word, left, right, limit, maxDistance].join('\n'), () =>
      speller.suggest(word, { limit, maxDistance, before: left && `${left} `, after: right && ` ${right}` }),
    );
  }

  /** With `typos`, the words of the project are among them. */
  adviceFor(found: Misspelling, text: string, setting: Setting, limit: number, typos?: Typos): string[] {
    const meanings = typos?.judge(readableForm(found.word)).meanings ?? [];
    if (meanings.length === 0) return limit > 0 ? [...this.suggestionsFor(found, text, setting, limit)] : [];
    return meanings.slice(0, limit).map((own) => withApostrophesOf(found.word, own.word));
  }

  #isRemoved(word: string): boolean {
    const plain = this.#removed.size > 0 ? plainForm(withoutInvisibles(word)) : '';
    return this.#removed.has(plain) || this.#removed.has(plain.toLowerCase());
  }

  /** `code` is the source, where that is code. */
  #isJargon(found: Misspelling, text: string, code: string | undefined): boolean {
    const { start, end } = found;
    const word = plainForm(withoutInvisibles(found.word));
    if (this.#isRemoved(word)) return false;
    const excusedAt = (position: Position): boolean => this.#jargon.excuses(word, code !== undefined, position);
    // What passes in a sentence passes anywhere, and most words do.
    if (excusedAt(Position.InSentence) && excusedAt(Position.SentenceStart)) return true;
    if (excusedAt(code === undefined || isInRemark(code, start) ? positionOf(text, start, end) : Position.AmongMarks))
      return true;
    if (code === undefined || !followsEscape(code, start)) return false;
    const longer = code[start - 1] + word;
    return this.#speller.check(longer) || this.#jargon.excuses(longer, true, Position.AmongMarks);
  }
}
