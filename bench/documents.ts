// npm run bench:documents -- [--tuning] [SECTION…]
// Checks and corrects real documents. --tuning takes those that the rules were worked out on, in place of the others.
import { parseArgs } from 'node:util';
import { languages } from './documents/languages.js';
import { samples } from './documents/samples.js';
import { checkTrees, correctTrees } from './documents/trees.js';
import { runSections } from './support/sections.js';

const { values, positionals } = parseArgs({ options: { tuning: { type: 'boolean' } }, allowPositionals: true });
const isTuning = values.tuning ?? false;

await runSections(positionals, {
  samples: () => samples(isTuning),
  trees: () => checkTrees(isTuning),
  write: () => correctTrees(isTuning),
  languages: () => languages(isTuning),
});
