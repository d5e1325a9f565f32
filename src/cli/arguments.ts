import { parseArgs } from 'node:util';
import { Trie } from '../trie/trie.js';
import type { Flags, ParsedArguments } from './command.js';
import { UsageError } from './errors.js';
import type { Terminal } from './terminal.js';

/** Returns a sentence that suggests the nearest of `choices`, or points to the help if none is near. */
export function didYouMean(typed: string, choices: readonly string[], help: string): string {
  const trie = new Trie(choices);
  const options = { transpositions: true, ignoreCase: true, limit: 1 };
  const [nearest] = [...trie.fuzzy(typed, 2, options), ...(typed.length > 2 ? trie.complete(typed, options) : [])];
  return nearest ? `Did you mean ${nearest.word}?` : `See ${help}.`;
}

/** Parses a command's arguments against its flags, and throws a `UsageError` for any that do not fit. */
export function parseArguments(
  name: string,
  argv: readonly string[],
  flags: Flags,
  terminal: Terminal,
): ParsedArguments {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { short, value }]) => [
      flag,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // Strict mode is off, so that the errors below can suggest the flag that was meant.
  const { tokens, positionals } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name: flag, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, flag)) {
      const typed = rawName.startsWith('--') ? rawName : `-${argv[token.index]}`;
      const choices = Object.keys(flags).map((known) => `--${known}`);
      throw new UsageError(
        `unknown flag ${rawName}. ${didYouMean(typed, choices, ['lexomaton', name, '--help'].filter(Boolean).join(' '))}`,
      );
    }
    const isMissing = value === undefined || (!inlineValue && /^--?[a-z]/i.test(value));
    if (flags[flag].value && isMissing) throw new UsageError(`${rawName} needs a value: ${flags[flag].value}.`);
    if (!flags[flag].value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (value !== undefined && values.has(flag) && !flags[flag].repeats)
      throw new UsageError(`${rawName} is given twice.`);
    values.set(flag, [...(values.get(flag) ?? []), ...(value === undefined ? [] : [value])]);
  }
  return {
    operands: positionals,
    terminal,
    text: (flag) => values.get(flag)?.[0],
    texts: (flag) => values.get(flag) ?? [],
    has: (flag) => values.has(flag),
    count: (flag) => {
      const text = values.get(flag)?.[0];
      if (text === undefined || /^\d+$/.test(text)) return text === undefined ? text : Number(text);
      throw new UsageError(`--${flag} must be a whole number, 0 or more, got "${text}".`);
    },
  };
}
