import type { Command } from '../command.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { sourceAt } from '../sources.js';

export const complete: Command = {
  usage: '[PREFIX...]',
  summary: 'List the words that start with each PREFIX, or with each line of standard input, commonest first.',
  flags: lookupFlags(0),
  async run(call) {
    const options = { ...lookupOptions(call), maxDistance: call.count('max-distance') };
    const dictionary = await sourceAt(call.text('dictionary'), call);
    return answerWithMatches(call, (prefix) => dictionary.complete(prefix, options));
  },
};
