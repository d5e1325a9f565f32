import { storeOf } from '../../dawg/dawg.js';
import { forEachState } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../../graph/layout.js';
import { type Command, JSON_FLAG } from '../command.js';
import { UsageError } from '../errors.js';
import { soleWords } from '../sources.js';
import { LIST_FLAGS } from '../word-list.js';

const MAX_STATES = 500;

/** Graphviz reads backslashes and HTML entities in a label, and would draw nothing for a space or a control. */
function escaped(label: string): string {
  if (/[\p{C}\p{Z}\p{M}]/u.test(label)) return `U+${label.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return label === '&' ? '&amp;' : label.replace(/["\\]/, '\\$&');
}

export const dot: Command = {
  usage: 'FILE',
  summary: 'Draw a small dictionary as a Graphviz graph.',
  flags: {
    limit: { value: 'N', help: `the most states to draw (default ${MAX_STATES})` },
    ...JSON_FLAG,
    ...LIST_FLAGS,
  },
  async run(args) {
    const dawg = await soleWords(args);
    if (dawg.stateCount > (args.count('limit') ?? MAX_STATES)) {
      throw new UsageError(`${dawg.stateCount} states are too many to draw. Use fewer words, or raise --limit.`);
    }
    const { graph } = storeOf('dawg', dawg);
    const numbers = new Map<number, number>();
    const finals: number[] = [];
    const arcs: { from: number; to: number; label: string }[] = [];
    forEachState(graph, (state, written) => {
      // Counting down makes the root 0.
      const from = dawg.stateCount - 1 - written;
      numbers.set(state, from);
      if (isFinal(graph, state)) finals.unshift(from);
      for (let place = arcCountOf(graph, state) - 1; place >= 0; place--) {
        const arc = arcAt(graph, state, place);
        arcs.push({
          from,
          to: numbers.get(targetOf(graph, arc)) as number,
          label: String.fromCodePoint(labelOf(graph, arc)),
        });
      }
    });
    arcs.reverse();
    const statements = [
      'rankdir=LR',
      'node [shape=circle]',
      '0',
      ...finals.map((state) => `${state} [shape=doublecircle]`),
      ...arcs.map(({ from, to, label }) => `${from} -> ${to} [label="${escaped(label)}"]`),
    ];
    const drawing = ['digraph dawg {', ...statements.map((statement) => `  ${statement};`), '}'];
    await args.terminal.print(args.has('json') ? [JSON.stringify({ finals, arcs })] : drawing);
  },
};
