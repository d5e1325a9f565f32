import type { Command } from '../command.js';
import { answerWithMatches, lookupFlags, lookupOptions } from '../queries.js';
import { answerFromIndex, indexAt } from '../records/open-index.js';
import { sourceAt } from '../sources.js';

export const complete: Command = {
  usage: '[PREFIX...]',
  summary: 'List the words that start with each PREFIX, or with each line of standard input, commonest first.',
  flags: lookupFlags(0),
  async run(args) {
    const maxDistance = args.count('max-distance');
    const options = { ...lookupOptions(args), maxDistance };
    const open = await indexAt(args.text('dictionary'), args);
    if (open)
      return answerFromIndex(open, args, (prefix, recordOptions) =>
        open.index.complete(prefix, { ...recordOptions, maxDistance }),
      );
    const dictionary = await sourceAt(args.text('dictionary'), args);
    return answerWithMatches(args, (prefix) => dictionary.complete(prefix, options));
  },
};
