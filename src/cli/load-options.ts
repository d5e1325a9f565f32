import type { ParsedArguments } from './command.js';
import type { Terminal } from './terminal.js';

/** How dictionaries are loaded. A command takes these from its flags, and the editor pipe chooses its own. */
export interface LoadOptions {
  readonly terminal: Terminal;
  readonly usesCache: boolean;
  /** The locale that a Hunspell dictionary is compiled with. */
  readonly locale?: string;
  /** The `.aff` file for a Hunspell `.dic` that has none of its own. */
  readonly affixes?: string;
  /** How a word list is read. The parser validates these values. */
  readonly list?: {
    readonly format?: string;
    readonly encoding?: string;
    readonly decimalMark?: string;
    readonly skipLines?: number;
  };
}

export const loadOptionsFrom = (args: ParsedArguments): LoadOptions => ({
  terminal: args.terminal,
  usesCache: !args.has('no-cache'),
  locale: args.text('locale'),
  list: {
    format: args.text('format'),
    encoding: args.text('encoding'),
    decimalMark: args.text('decimal-mark'),
    skipLines: args.count('skip-lines'),
  },
});
