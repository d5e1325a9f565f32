/** Past this many, all are forgotten, so that a server's memory does not follow all that it has ever read. */
const MAX_REMEMBERED = 200_000;

/** A string cut from a document can keep all of it alive. This one keeps only itself. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** What has been worked out for each distinct word. */
export class WordMemo<Value> {
  readonly #known = new Map<string, Value>();

  of(key: string, make: (key: string) => Value): Value {
    let value = this.#known.get(key);
    if (value === undefined) {
      if (this.#known.size === MAX_REMEMBERED) this.#known.clear();
      const own = detached(key);
      value = make(own);
      this.#known.set(own, value);
    }
    return value;
  }
}
