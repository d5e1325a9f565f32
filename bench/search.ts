// npm run bench:search -- [--large] [SECTION…]
// --large adds the 100 MB suffix array and the set operations on the Polish list.

import { requireDebian } from '../scripts/data/packages.js';
import { autocomplete } from './search/autocomplete.js';
import { catalogues } from './search/catalogues.js';
import { growth } from './search/growth.js';
import { localeSearch } from './search/locale.js';
import { setOperations } from './search/set-operations.js';
import { substringCollections } from './search/substring.js';
import { suffixArray } from './search/suffix-array.js';
import { typeahead } from './search/typeahead.js';
import { MEDIUM, POLISH } from './support/lists.js';
import { flagsOf, runSections } from './support/sections.js';

const { values, positionals } = flagsOf({ large: { type: 'boolean' } });
if (values.large) requireDebian({ wpolish: POLISH.path });

await runSections(positionals, {
  typeahead,
  catalogues,
  autocomplete,
  'suffix-array': () => suffixArray(values.large ? [1, 10, 100] : [1, 10]),
  substring: substringCollections,
  locale: localeSearch,
  sets: () => setOperations(values.large ? POLISH : MEDIUM),
  growth,
});
