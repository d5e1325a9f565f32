import type { Command } from '../command.js';
import { SettingsFinder } from '../project-settings.js';
import { answerQueries } from '../queries.js';
import { SPELLING_FLAGS, spellingFor } from '../spelling.js';
import { escapeControls } from '../terminal.js';

export const suggest: Command = {
  usage: '[WORD...]',
  summary: 'Suggest corrections for each WORD, or for each line of standard input, best first.',
  flags: {
    'max-distance': { short: 'k', value: 'N', help: 'leave out suggestions more than N edits away' },
    ...SPELLING_FLAGS,
  },
  async run(args) {
    const options = { limit: args.count('limit'), maxDistance: args.count('max-distance') };
    const { speller } = await spellingFor(args, new SettingsFinder().current);
    return answerQueries(args, (word) => speller.suggest(word, options), escapeControls);
  },
};
