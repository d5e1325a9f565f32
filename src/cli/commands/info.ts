import { storeOf } from '../../dawg/dawg.js';
import { type Command, JSON_FLAG } from '../command.js';
import { LIST_FLAGS, soleDictionary } from '../sources.js';

export const info: Command = {
  usage: '[FILE]',
  summary: 'Print the size and make-up of a dictionary.',
  flags: { ...JSON_FLAG, ...LIST_FLAGS },
  async run(call) {
    const dawg = await soleDictionary(call);
    const { graph, isWeighted } = storeOf('dawg', dawg);
    const facts = {
      words: dawg.size,
      states: dawg.stateCount,
      arcs: dawg.arcCount,
      longestWord: graph.longest,
      weights: isWeighted,
      reverseIndex: dawg.hasReverseIndex,
    };
    const lines = Object.entries(facts).map(([name, value]) => {
      const label = name.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
      return `${label.padEnd(15)}${typeof value === 'number' ? value : value ? 'yes' : 'no'}`;
    });
    await call.terminal.print(call.has('json') ? [JSON.stringify(facts)] : lines);
  },
};
