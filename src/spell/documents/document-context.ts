import type { Directives } from './directives.js';
import type { Syntax } from './syntax.js';

/** Everything that is known about a document apart from its text. All the chunks of one document share it. */
export interface DocumentContext {
  readonly syntax: Syntax;
  /** The file's name without its folder, which tells the programming language. */
  readonly name: string;
  /** The language of the dictionaries, such as `en`, if it is known and there is only one. */
  readonly language: string | undefined;
  /** Whether software terms are accepted, and identifiers are split into words. */
  readonly isTechnical: boolean;
  /** Global patterns of text to skip. */
  readonly ignorePatterns: readonly RegExp[];
  readonly directives: Directives;
}
