import type { Directives } from './directives.js';

/** What a reader needs to know besides the text. */
export interface Setting {
  /** The file's, without its folder. It tells the language of code. */
  readonly name: string;
  /** That of the dictionaries, such as `en`, if it is known. */
  readonly language: string | undefined;
  readonly directives: Directives;
}
