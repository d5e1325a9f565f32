// npm run bench:documents -- [--tuning] [--trees FOLDER] [SECTION…]
// Checks and corrects real documents. --tuning takes those that the rules were worked out on, in place of the others.
import { parseArgs } from 'node:util';
import { samples } from './documents/samples.js';
import { checkTrees } from './documents/trees.js';
import { speed, typos } from './documents/typos.js';
import { runSections } from './support/sections.js';

const { values, positionals } = parseArgs({
  options: { tuning: { type: 'boolean' }, trees: { type: 'string' } },
  allowPositionals: true,
});
const isTuning = values.tuning ?? false;
const labelled = values.trees;

await runSections(positionals, {
  samples: () => samples(isTuning),
  trees: () => checkTrees(isTuning),
  ...(labelled !== undefined && { typos: () => typos(labelled), speed: () => speed(labelled) }),
});
