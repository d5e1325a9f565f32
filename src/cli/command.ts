import type { Terminal } from './terminal.js';

interface CommandFlag {
  readonly short?: string;
  /** What the help calls the flag's value, such as `FILE`. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export type Flags = Readonly<Record<string, CommandFlag>>;

/** The parsed arguments of one run of a command, and the terminal that it runs in. */
export interface ParsedArguments {
  readonly operands: readonly string[];
  readonly terminal: Terminal;
  /** The value of a flag that takes one. */
  text(flag: string): string | undefined;
  /** All the values of a flag that may be repeated. */
  texts(flag: string): readonly string[];
  /** The value of a flag that takes a whole number. Anything else is a `UsageError`. */
  count(flag: string): number | undefined;
  has(flag: string): boolean;
}

/** A subcommand. `run.ts` lists them all, and makes their help from these fields. */
export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  /** Resolves to the exit status, or to nothing for 0. */
  run(args: ParsedArguments): Promise<number | void>;
}

export const JSON_FLAG: Flags = { json: { help: 'print JSON, one value a line' } };
