// npm run bench:records -- [--keys FILE] [--python PATH] [SECTION…]
// --keys takes the long keys from a file with one a line, instead of from the summaries of Debian's packages.
// --python names an interpreter that has RapidFuzz and NumPy. Without one, that peer is skipped.
import { changes } from './records/changes.js';
import { cities } from './records/cities.js';
import { file } from './records/file.js';
import { growth } from './records/growth.js';
import { longKeys } from './records/long-keys.js';
import { pairs } from './records/pairs.js';
import { flagsOf, runSections } from './support/sections.js';

const { values, positionals } = flagsOf({ keys: { type: 'string' }, python: { type: 'string' } });

await runSections(positionals, {
  cities,
  file,
  changes,
  'long-keys': () => longKeys(values.keys, values.python ?? 'python3'),
  pairs,
  growth,
});
