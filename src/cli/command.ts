import type { Terminal } from './terminal.js';

interface CommandFlag {
  readonly short?: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export type Flags = Readonly<Record<string, CommandFlag>>;

export interface Call {
  readonly operands: readonly string[];
  readonly terminal: Terminal;
  /** The value of a flag that takes one. */
  text(flag: string): string | undefined;
  /** The values of one that repeats. */
  texts(flag: string): readonly string[];
  count(flag: string): number | undefined;
  has(flag: string): boolean;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  /** Resolves to the exit status, or to nothing for 0. */
  run(call: Call): Promise<number | void>;
}

export const JSON_FLAG: Flags = { json: { help: 'print JSON, one value a line' } };
