import type { Directives } from './directives.js';
import type { Syntax } from './syntax.js';

/** All that is known of a document besides its text. It is kept for all the portions of one. */
export interface Setting {
  readonly syntax: Syntax;
  /** The file's, without its folder. It tells the language of code. */
  readonly name: string;
  /** That of the dictionaries, such as `en`, if it is known. */
  readonly language: string | undefined;
  /** Whether software terms and names in code are excused. */
  readonly isTechnical: boolean;
  /** Global patterns of text to pass over. */
  readonly ignored: readonly RegExp[];
  readonly directives: Directives;
}
