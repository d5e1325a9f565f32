const LINE_END = /\r\n?|\n/g;

/**
 * Turns offsets into lines and columns, which count code points from 1. A document may come in chunks of whole lines.
 */
export class Locator {
  #line = 1;

  /** Adds a line and a column to each item of the next chunk. The items must be in order. */
  locate<Item extends { readonly start: number }>(
    source: string,
    items: readonly Item[],
  ): (Item & { line: number; column: number })[] {
    const ends = source.matchAll(LINE_END);
    let [end] = ends;
    let [counted, column] = [0, 1];
    const moveTo = (offset: number): void => {
      for (; end !== undefined && end.index < offset; [end] = ends) {
        this.#line++;
        [counted, column] = [end.index + end[0].length, 1];
      }
    };
    const located = items.map((item) => {
      moveTo(item.start);
      column += [...source.slice(counted, item.start)].length;
      counted = item.start;
      return { ...item, line: this.#line, column };
    });
    moveTo(source.length);
    return located;
  }
}
