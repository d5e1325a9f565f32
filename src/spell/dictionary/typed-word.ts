import { plainForm, readableForm } from '../../text/plain-form.js';

/**
 * A word as it was typed, with its normal forms. The speller makes one where a word enters it, so that each form is
 * computed at most once however many dictionaries and rules are asked. Most words are right as typed, and need neither.
 */
export class TypedWord {
  private cachedPlain: string | undefined = undefined;
  private cachedReadable: string | undefined = undefined;

  constructor(readonly typed: string) {}

  /** See `plainForm`. */
  get plain(): string {
    this.cachedPlain ??= plainForm(this.typed);
    return this.cachedPlain;
  }

  /** See `readableForm`. */
  get readable(): string {
    this.cachedReadable ??= readableForm(this.typed);
    return this.cachedReadable;
  }
}
