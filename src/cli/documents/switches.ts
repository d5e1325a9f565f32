import type { Prose } from './mask.js';

/** cspell's own are understood too, so that a project can change over without editing its files. */
const SWITCH = /\b(?:lexomaton-|c?spell(?:-?checker)?: ?)(disable-next-line|disable-line|disable|enable)(?![\w-])/gi;
const COMMENT_START = /(<!--|\/\/|\/?\*|#|--|;|%|\.\.)[ \t]*$/;

/** Follows the comments that turn checking off and on, a line at a time. */
export class Switches {
  #isOff = false;
  #skipsNext = false;

  /** Tells which offsets of this line are checked. `offset` is where the line starts, as `comments` counts. */
  read(line: string, offset: number, comments: Prose['comments']): (index: number) => boolean {
    const wasOff = this.#isOff;
    let isSkipped = this.#skipsNext;
    this.#skipsNext = false;
    const changes: { start: number; end: number; isOff: boolean }[] = [];
    for (const { 0: whole, 1: name, index } of line.matchAll(SWITCH)) {
      const isInComment =
        comments?.some(([start, end]) => start <= offset + index && offset + index < end) ??
        COMMENT_START.test(line.slice(Math.max(0, index - 16), index));
      if (!isInComment) continue;
      const action = name.toLowerCase();
      if (action === 'disable-line') isSkipped = true;
      else if (action === 'disable-next-line') this.#skipsNext = true;
      else this.#isOff = action === 'disable';
      changes.push({ start: index, end: index + whole.length, isOff: this.#isOff });
    }
    return (index) => {
      const last = changes.findLast(({ start }) => start <= index);
      return !isSkipped && !(last ? last.isOff || index < last.end : wasOff);
    };
  }
}
