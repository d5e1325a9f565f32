// npm run bench -- [--large] [--chart] [SECTION…]
// --large adds Debian's big word lists and the growth table. --chart redraws docs/speed-and-memory.svg.

import { requireDebian } from '../scripts/data/packages.js';
import { against } from './core/against.js';
import { basics } from './core/basics.js';
import { costs, prefixes } from './core/costs.js';
import { distances } from './core/distances.js';
import { growth } from './core/growth.js';
import { hardCases } from './core/hard-cases.js';
import { miniSearch } from './core/minisearch.js';
import { patterns } from './core/patterns.js';
import { sizes } from './core/sizes.js';
import { symSpell } from './core/symspell.js';
import { tradeOff } from './core/trade-off.js';
import { ENGLISH, INSANE, MEDIUM, POLISH, UKRAINIAN } from './support/lists.js';
import { flagsOf, OTHERS, runSections } from './support/sections.js';

const { values, positionals } = flagsOf({ large: { type: 'boolean' }, chart: { type: 'boolean' } });
if (values.large) requireDebian({ 'wamerican-insane': INSANE.path, wukrainian: UKRAINIAN.path, wpolish: POLISH.path });
const lists = values.large ? [ENGLISH, MEDIUM, INSANE, UKRAINIAN, POLISH] : [ENGLISH, MEDIUM];

await runSections(positionals, {
  against: () => Promise.all(OTHERS.map(against)),
  symspell: symSpell,
  distances,
  minisearch: () => miniSearch(values.large ? [ENGLISH, INSANE, POLISH] : [ENGLISH]),
  basics,
  costs,
  prefixes,
  patterns: () => patterns(values.large ? INSANE : MEDIUM),
  'trade-off': () => tradeOff(values.chart ?? false),
  'hard-cases': hardCases,
  sizes: () => sizes(lists),
  growth: () => growth(lists, values.large ? 10_000_000 : 1_000_000),
});
