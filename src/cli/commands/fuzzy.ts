import type { Command } from '../command.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { sourceAt } from '../sources.js';

const DEFAULT_DISTANCE = 2;

export const fuzzy: Command = {
  usage: '[WORD...]',
  summary: 'List the words within a few edits of each WORD, or of each line of standard input.',
  flags: lookupFlags(DEFAULT_DISTANCE),
  async run(call) {
    const maxDistance = call.count('max-distance') ?? DEFAULT_DISTANCE;
    const options = lookupOptions(call);
    const dictionary = await sourceAt(call.text('dictionary'), call);
    return answerWithMatches(call, (query) => dictionary.fuzzy(query, maxDistance, options));
  },
};
