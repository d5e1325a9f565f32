import type { LookupOptions } from '../../graph/word-set.js';
import type { Command, ParsedArguments } from '../command.js';
import { readCostTable } from '../cost-file.js';
import { UsageError } from '../errors.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { answerFromIndex, indexAt } from '../records/open-index.js';
import { sourceAt } from '../sources.js';

const DEFAULT_DISTANCE = 2;

/** With costs, the greatest distance may be a fraction. */
function readMaxDistance(args: ParsedArguments): number {
  const text = args.text('max-distance');
  if (text === undefined || !args.has('costs')) return args.count('max-distance') ?? DEFAULT_DISTANCE;
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new UsageError(`--max-distance must be a number such as 1.5, got "${text}".`);
}

async function readOptions(args: ParsedArguments): Promise<LookupOptions> {
  const path = args.text('costs');
  if (path === undefined) return lookupOptions(args);
  const { transpositions, ...options } = lookupOptions(args);
  if (transpositions)
    throw new UsageError(
      '--transpositions cannot be combined with --costs. Give "transpose" a cost in the file instead.',
    );
  return { ...options, costTable: await readCostTable(path) };
}

export const fuzzy: Command = {
  usage: '[WORD...]',
  summary: 'List the words within a few edits of each WORD, or of each line of standard input.',
  flags: {
    costs: { value: 'FILE', help: 'a JSON file of what each edit costs; -k is then the greatest total cost' },
    ...lookupFlags(DEFAULT_DISTANCE),
  },
  async run(args) {
    const maxDistance = readMaxDistance(args);
    const options = await readOptions(args);
    const open = await indexAt(args.text('dictionary'), args);
    if (open)
      return answerFromIndex(open, args, (query, recordOptions) => open.index.fuzzy(query, maxDistance, recordOptions));
    const dictionary = await sourceAt(args.text('dictionary'), args);
    return answerWithMatches(args, (query) => dictionary.fuzzy(query, maxDistance, options));
  },
};
