import { HunspellError, type Warn } from './errors.js';

/** A file in the wrong encoding can have a million bad lines, and a dictionary should not keep an error for each. */
const MAX_KEPT = 1000;

/** Collects the bad lines of one compilation, and reports each to the caller's `onWarning` as it is found. */
export class WarningCollector {
  readonly #kept: Parameters<Warn>[] = [];
  #count = 0;

  constructor(private readonly onWarning: ((problem: HunspellError) => void) | undefined) {}

  readonly warn: Warn = (...problem) => {
    if (this.#count++ <= MAX_KEPT) this.#kept.push(problem);
    this.onWarning?.(new HunspellError(...problem));
  };

  /** Past the limit, one last warning counts the rest. */
  finish(): HunspellError[] {
    const rest = this.#count - MAX_KEPT;
    return this.#kept.map(
      ([file, line, reason], place) =>
        new HunspellError(
          file,
          line,
          place === MAX_KEPT && rest > 1 ? `${rest} more lines are bad, from this one on.` : reason,
        ),
    );
  }
}
