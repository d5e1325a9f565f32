import { editDistance } from '../../automaton/edit-distance.js';
import { DEFAULT_LIMIT } from '../../spell/suggester.js';
import type { Command } from '../command.js';
import { projectSettings } from '../project-settings.js';
import { answerQueries } from '../queries.js';
import { SPELLING_FLAGS, spellingFor } from '../spelling.js';

/** So many suggestions are sought where some may be left out for their distance. */
const POOL = 50;

export const suggest: Command = {
  usage: '[WORD...]',
  summary: 'Suggest corrections for each WORD, or for each line of standard input, best first.',
  flags: {
    'max-distance': { short: 'k', value: 'N', help: 'leave out suggestions more than N edits away' },
    ...SPELLING_FLAGS,
  },
  async run(call) {
    const limit = call.count('limit') ?? DEFAULT_LIMIT;
    const maxDistance = call.count('max-distance') ?? Infinity;
    const { speller } = await spellingFor(call, await projectSettings());
    const answer = (word: string): string[] =>
      speller
        .suggest(word, { limit: maxDistance < Infinity ? Math.max(limit, POOL) : limit })
        .filter(
          (other) => editDistance(word.toLowerCase(), other.toLowerCase(), { transpositions: true }) <= maxDistance,
        )
        .slice(0, limit);
    return answerQueries(call, answer, String);
  },
};
