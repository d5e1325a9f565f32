import { Lengths, oneLonger } from '../automaton.js';
import type { Assertion, Pattern } from './parse.js';

/** A repeat such as `a{500}` becomes that many nodes, so this limit bounds the memory and the time of one step. */
const MAX_NODES = 100_000;

/** A state of a nondeterministic automaton. It reads a character, or checks an assertion, or only forks. */
export interface PatternNode {
  readonly character?: RegExp;
  readonly assertion?: Assertion;
  readonly next: number[];
  /** The `Lengths` that the rest of a match can have from this node. */
  lengths: number;
}

export const ACCEPTING = 0;

/** Builds the NFA of a pattern by Thompson's construction, from the end of the pattern to its start. */
export function buildNfa(pattern: Pattern, flags: string): { nodes: PatternNode[]; start: number } {
  const nodes: PatternNode[] = [{ next: [], lengths: Lengths.Zero }];
  const characters = new Map<string, RegExp>();
  let work = 0;
  const add = (next: number[], character?: RegExp, assertion?: Assertion): number =>
    nodes.push({ character, assertion, next, lengths: 0 }) - 1;

  function build(part: Pattern, next: number): number {
    if (++work > MAX_NODES)
      throw new RangeError(`pattern has more than ${MAX_NODES} parts once its repeats are written out`);
    switch (part.kind) {
      case 'character':
        if (!characters.has(part.source)) characters.set(part.source, new RegExp(`^(?:${part.source})$`, flags));
        return add([next], characters.get(part.source));
      case 'assertion':
        return add([next], undefined, part.assertion);
      case 'sequence':
        return part.parts.reduceRight((after, child) => build(child, after), next);
      case 'choice':
        return add(part.parts.map((branch) => build(branch, next)));
      case 'repeat': {
        let start = next;
        if (part.max === Infinity) {
          start = add([next]);
          nodes[start].next.push(build(part.part, start));
        } else for (let count = part.min; count < part.max; count++) start = add([next, build(part.part, start)]);
        for (let count = 0; count < part.min; count++) start = build(part.part, start);
        return start;
      }
    }
  }

  const start = build(pattern, ACCEPTING);
  computeLengths(nodes);
  return { nodes, start };
}

/** Iterates `lengths` to a fixed point. Only a loop leads to a later node, so a few passes are enough. */
function computeLengths(nodes: readonly PatternNode[]): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const node of nodes) {
      const after = node.next.reduce((lengths, next) => lengths | nodes[next].lengths, 0);
      const lengths = node.lengths | (node.character ? oneLonger(after) : after);
      hasChanged ||= lengths !== node.lengths;
      node.lengths = lengths;
    }
  }
}
