import type { LookupOptions } from '../../graph/word-set.js';
import type { Call, Command } from '../command.js';
import { readCostTable } from '../cost-file.js';
import { UsageError } from '../errors.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { answerFromIndex, indexAt } from '../records/open-index.js';
import { sourceAt } from '../sources.js';

const DEFAULT_DISTANCE = 2;

/** With costs, the greatest distance may be a fraction. */
function readMaxDistance(call: Call): number {
  const text = call.text('max-distance');
  if (text === undefined || !call.has('costs')) return call.count('max-distance') ?? DEFAULT_DISTANCE;
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new UsageError(`--max-distance must be a number such as 1.5, got "${text}".`);
}

async function readOptions(call: Call): Promise<LookupOptions> {
  const path = call.text('costs');
  if (path === undefined) return lookupOptions(call);
  const { transpositions, ...options } = lookupOptions(call);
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
  async run(call) {
    const maxDistance = readMaxDistance(call);
    const options = await readOptions(call);
    const open = await indexAt(call.text('dictionary'), call);
    if (open) return answerFromIndex(open, call, (query, own) => open.index.fuzzy(query, maxDistance, own));
    const dictionary = await sourceAt(call.text('dictionary'), call);
    return answerWithMatches(call, (query) => dictionary.fuzzy(query, maxDistance, options));
  },
};
