import type { Misspelling } from '../../spell/text/check-text.js';
import { plainForm, withoutInvisibles } from '../../text/plain-form.js';
import type { Spelling } from '../spelling.js';
import { isInRemark, withEscapedLetter } from './code.js';
import type { Jargon } from './jargon.js';
import type { Prose } from './mask.js';
import { Switches } from './switches.js';
import { readProse, type Syntax } from './syntax.js';

export interface Finding {
  readonly line: number;
  /** In code points, from 1. */
  readonly column: number;
  /** As a reader sees it. */
  readonly word: string;
  /** The text on either side. */
  readonly before: string;
  readonly after: string;
  /** In a technical document, where a word that is far from any other is most likely a name. */
  readonly isTechnical: boolean;
}

type Located = Omit<Finding, 'isTechnical'>;

/** How far the reading of one document has got. */
export interface DocumentPosition {
  line: number;
  readonly switches: Switches;
}

const NEIGHBOURHOOD = 48;

export const startOfDocument = (): DocumentPosition => ({ line: 0, switches: new Switches() });

/** Finds the misspellings of documents, by their syntax. */
export class DocumentChecker {
  readonly #spelling: Spelling;
  #jargon: Jargon | undefined;

  constructor(spelling: Spelling) {
    this.#spelling = spelling;
  }

  /** `source` is a whole document, or in plain text any number of its lines. */
  async check(source: string, syntax: Syntax, place: DocumentPosition): Promise<Finding[]> {
    const prose = syntax === 'text' ? { text: source } : await readProse(source, syntax);
    const found = this.#spelling.speller.checkText(prose.text, { identifiers: syntax !== 'text' });
    return locate(
      syntax === 'text' || found.length === 0
        ? found
        : await this.#withoutJargon(found, source, prose, syntax === 'code'),
      source,
      prose,
      place,
    ).map((finding) => ({ ...finding, isTechnical: syntax !== 'text' }));
  }

  async #withoutJargon(
    found: readonly Misspelling[],
    source: string,
    { text }: Prose,
    isCode: boolean,
  ): Promise<Misspelling[]> {
    const { speller, isAmerican, wrong } = this.#spelling;
    this.#jargon ??= new (await import('./jargon.js')).Jargon(speller, isAmerican);
    const jargon = this.#jargon;
    return found.filter(({ word: masked, start, end }) => {
      const word = plainForm(withoutInvisibles(masked));
      if (wrong.has(word) || wrong.has(word.toLowerCase())) return true;
      const around = `${withoutInvisibles(text.slice(Math.max(0, start - 4), start)).slice(-1) || ' '}${withoutInvisibles(text.slice(end, end + 6))}  `;
      const isInSentence = /^[\s"'“‘(][.,;:!?"'”’)]?\s/.test(around) && (!isCode || isInRemark(source, start));
      const longer = isCode ? withEscapedLetter(source, start, word) : undefined;
      return (
        !jargon.excuses(word, isCode, isInSentence) &&
        !(longer && (speller.check(longer) || jargon.excuses(longer, true, false)))
      );
    });
  }
}

/** Gives each misspelling its line and column, and drops those that a comment has switched off. */
function locate(
  found: readonly Misspelling[],
  source: string,
  { text, comments }: Prose,
  place: DocumentPosition,
): Located[] {
  const findings: Located[] = [];
  let next = 0;
  for (const { 0: line, index: lineStart } of source.matchAll(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g)) {
    const isChecked = place.switches.read(line, lineStart, comments);
    place.line++;
    for (let column = 1, counted = 0; next < found.length && found[next].start < lineStart + line.length; next++) {
      const { word, start, end } = found[next];
      column += [...line.slice(counted, start - lineStart)].length;
      counted = start - lineStart;
      const [before, after] = [
        text.slice(Math.max(0, start - NEIGHBOURHOOD), start),
        text.slice(end, end + NEIGHBOURHOOD),
      ];
      if (isChecked(counted))
        findings.push({ line: place.line, column, word: word.replaceAll('\u2060', ''), before, after });
    }
  }
  return findings;
}
