// What the commands that answer queries have in common: their flags, and reading queries and printing answers.

import type { LookupOptions, Match } from '../graph/word-set.js';
import { normalize } from '../text/normalize.js';
import { type Flags, JSON_FLAG, type ParsedArguments } from './command.js';
import { about } from './errors.js';
import { linesOf, nameOf, STANDARD_INPUT } from './input.js';
import { escapeControls } from './terminal.js';
import { LIST_FLAGS } from './word-list.js';

export const DICTIONARY_FLAGS: Flags = {
  dictionary: {
    short: 'd',
    value: 'FILE',
    help: "a file from build, a word list, a Hunspell .dic, a package's folder or a name such as de_DE",
  },
  locale: { value: 'TAG', help: 'the language: without -d it chooses the dictionary (default: en)' },
  ...JSON_FLAG,
  ...LIST_FLAGS,
};

export function lookupFlags(defaultDistance: number): Flags {
  return {
    'max-distance': { short: 'k', value: 'N', help: `the most edits allowed (default ${defaultDistance})` },
    limit: { value: 'N', help: 'print only the best N' },
    transpositions: { short: 't', help: 'count a swap of two letters as one edit' },
    'ignore-case': { short: 'i', help: 'match letters in either case' },
    'ignore-diacritics': { help: 'match letters with any accent' },
    ...DICTIONARY_FLAGS,
  };
}

export function lookupOptions(args: ParsedArguments): LookupOptions {
  return {
    limit: args.count('limit'),
    transpositions: args.has('transpositions'),
    ignoreCase: args.has('ignore-case'),
    ignoreDiacritics: args.has('ignore-diacritics'),
    locale: args.text('locale'),
  };
}

/** Answers each operand, or each line of standard input as it arrives. An empty line stands between answers. */
export async function answerQueries<Result>(
  args: ParsedArguments,
  answer: (query: string) => Result[],
  show: (result: Result) => string,
): Promise<void> {
  const { terminal, operands } = args;
  let isFirst = true;
  const respond = async (query: string): Promise<void> => {
    const results = answer(normalize(query, 'NFC'));
    await terminal.print(
      args.has('json') ? [escapeControls(JSON.stringify(results))] : [...(isFirst ? [] : ['']), ...results.map(show)],
    );
    isFirst = false;
  };
  for (const query of operands) await respond(query);
  if (operands.length > 0) return;
  await about(nameOf(STANDARD_INPUT), async () => {
    for await (const [line] of linesOf(terminal.takeInput(), args.text('encoding')))
      if (line.trim() !== '') await respond(line.trim());
  });
}

export function answerWithMatches(args: ParsedArguments, answer: (query: string) => Match[]): Promise<void> {
  return answerQueries(
    args,
    answer,
    ({ word, distance }) => `${escapeControls(word)}\t${args.terminal.paint('dim', String(distance))}`,
  );
}
