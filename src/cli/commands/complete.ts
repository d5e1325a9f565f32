import type { Command } from '../command.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { answerFromIndex, indexAt } from '../records/open-index.js';
import { sourceAt } from '../sources.js';

export const complete: Command = {
  usage: '[PREFIX...]',
  summary: 'List the words that start with each PREFIX, or with each line of standard input, commonest first.',
  flags: lookupFlags(0),
  async run(call) {
    const maxDistance = call.count('max-distance');
    const options = { ...lookupOptions(call), maxDistance };
    const open = await indexAt(call.text('dictionary'), call);
    if (open) return answerFromIndex(open, call, (prefix, own) => open.index.complete(prefix, { ...own, maxDistance }));
    const dictionary = await sourceAt(call.text('dictionary'), call);
    return answerWithMatches(call, (prefix) => dictionary.complete(prefix, options));
  },
};
