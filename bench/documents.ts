// npm run bench:documents -- [--trees FOLDER] [SECTION…]
// Checks and corrects real documents. --trees has projects with labelled typos, as for `npm run fit`.
import { checkTrees } from './documents/trees.js';
import { speed, typos } from './documents/typos.js';
import { flagsOf, runSections } from './support/sections.js';

const { values, positionals } = flagsOf({ trees: { type: 'string' } });
const labelled = values.trees;

await runSections(positionals, {
  trees: checkTrees,
  ...(labelled !== undefined && { typos: () => typos(labelled), speed: () => speed(labelled) }),
});
