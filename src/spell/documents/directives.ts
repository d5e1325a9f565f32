// Follows the comments that control checking, such as `lexomaton-disable-line` and `lexomaton-words`.

import { normalize } from '../../text/normalize.js';
import { withoutPossessive } from '../../text/separators.js';
import { lineBefore } from './code-context.js';
import { Mask, type Prose, type Region } from './mask.js';

/** cspell's directives are understood too, so that a project can switch without editing its files. */
const DIRECTIVE =
  /\b(?:lexomaton[-:]|c?spell(?:-?checker)?::?) ?(disable-next(?:-line)?|disable-line|disable|enable|ignore(?:-?words?)?|words?)(?![\w-])/gi;
const COMMENT_MARK = /<!--|\/\/|\/?\*|#|--|;|%|\.\./;
const NEXT_LINE = /\S[^\r\n]*/g;
const LINE_END = /[\r\n]|$/g;

/**
 * A guess for readers that do not look for comments: the offset starts its line, or follows a comment mark outside
 * quotes.
 */
function seemsInComment(source: string, offset: number): boolean {
  const before = lineBefore(source, offset);
  return before.trim() === '' || (COMMENT_MARK.test(before) && before.split(/["`]/).length % 2 === 1);
}

function findDirectives(source: string, comments: readonly Region[] | undefined): RegExpExecArray[] {
  const found = [...source.matchAll(DIRECTIVE)];
  if (comments === undefined) return found.filter(({ index }) => seemsInComment(source, index));
  const ordered = found.length > 0 ? comments.toSorted(([a], [b]) => a - b) : [];
  let next = 0;
  return found.filter(({ index }) => {
    while (next < ordered.length && ordered[next][1] <= index) next++;
    return ordered[next]?.[0] <= index;
  });
}

/** The state of the directives in one document, which carries over from one chunk to the next. */
export class Directives {
  readonly #words = new Set<string>();
  #isOff = false;
  #skipsNext = false;

  /** Whether a directive has listed the word as right. */
  allows(word: string): boolean {
    const lower = normalize(word, 'NFC').toLowerCase();
    return this.#words.has(lower) || this.#words.has(withoutPossessive(lower));
  }

  /** Masks the text for which checking is turned off, and the directives themselves. */
  follow(source: string, prose: Prose): Prose {
    const found = findDirectives(source, prose.comments);
    if (found.length === 0 && !this.#isOff && !this.#skipsNext) return prose;
    const mask = new Mask(prose.text);
    const skipLineAfter = (offset: number): void => {
      NEXT_LINE.lastIndex = offset;
      const line = NEXT_LINE.exec(source);
      this.#skipsNext = line === null;
      if (line) mask.hide(line.index, NEXT_LINE.lastIndex);
    };
    if (this.#skipsNext) skipLineAfter(0);
    let [done, lineStart, lineEnd] = [0, 0, -1];
    // Each kind of directive is applied once a line, so that a line of many directives takes linear time.
    const doneOnLine = new Set<string>();
    for (const { 0: whole, 1: name, index } of found) {
      if (index > lineEnd) {
        for (lineStart = index; lineStart > 0 && !'\r\n'.includes(source[lineStart - 1]); ) lineStart--;
        LINE_END.lastIndex = index;
        lineEnd = LINE_END.exec(source)?.index ?? source.length;
        doneOnLine.clear();
      }
      mask.hide(this.#isOff ? done : index, index + whole.length);
      done = index + whole.length;
      const action = name.toLowerCase();
      if (action === 'disable' || action === 'enable') this.#isOff = action === 'disable';
      else if (doneOnLine.has(action)) continue;
      else if (action === 'disable-line') mask.hide(lineStart, lineEnd);
      else if (action.startsWith('disable-next')) skipLineAfter(lineEnd);
      else this.#addWords(source.slice(done, lineEnd));
      doneOnLine.add(action);
    }
    if (this.#isOff) mask.hide(done, source.length);
    return { ...prose, text: mask.toString() };
  }

  #addWords(rest: string): void {
    const [list] = normalize(rest, 'NFC')
      .toLowerCase()
      .split(/-->|\*\//, 1);
    for (const [word] of list.matchAll(/[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}]+)*/gu)) this.#words.add(word);
  }
}
