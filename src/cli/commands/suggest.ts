import { editDistance } from '../../automaton/edit-distance.js';
import type { Command } from '../command.js';
import { answerQueries } from '../queries.js';
import { SPELLING_FLAGS, spellingFor } from '../spelling.js';

export const suggest: Command = {
  usage: '[WORD...]',
  summary: 'Suggest corrections for each WORD, or for each line of standard input, best first.',
  flags: {
    'max-distance': { short: 'k', value: 'N', help: 'leave out suggestions more than N edits away' },
    ...SPELLING_FLAGS,
  },
  async run(call) {
    const limit = call.count('limit');
    const maxDistance = call.count('max-distance') ?? Infinity;
    const { speller } = await spellingFor(call);
    const answer = (word: string): string[] =>
      speller
        .suggest(word, { limit })
        .filter(
          (other) => editDistance(word.toLowerCase(), other.toLowerCase(), { transpositions: true }) <= maxDistance,
        );
    return answerQueries(call, answer, String);
  },
};
