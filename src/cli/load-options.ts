import type { Call } from './command.js';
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

export const loadOptionsFrom = (call: Call): LoadOptions => ({
  terminal: call.terminal,
  usesCache: !call.has('no-cache'),
  locale: call.text('locale'),
  list: {
    format: call.text('format'),
    encoding: call.text('encoding'),
    decimalMark: call.text('decimal-mark'),
    skipLines: call.count('skip-lines'),
  },
});
