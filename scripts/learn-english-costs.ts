// Rewrites src/spell/en/rules.ts: tsx scripts/learn-english-costs.ts LEARNER_PAIRS [CODESPELL_DICTIONARY]
// CONTRIBUTING.md says where the two lists come from.
import { writeFileSync } from 'node:fs';
import { CODESPELL, readPairs } from './data/misspellings.js';
import { englishRulesFrom } from './english/learn-rules.js';

const OUTPUT = 'src/spell/en/rules.ts';

const [learnerPath, codespellPath = CODESPELL] = process.argv.slice(2);
if (learnerPath === undefined) throw new Error('Give the path of the learner misspellings.');
const rules = englishRulesFrom(readPairs(learnerPath), readPairs(codespellPath));

const rows = Object.entries(rules).map(([meant, costsByTyped]) => {
  const cheapestFirst = Object.entries(costsByTyped).sort((a, b) => a[1] - b[1]);
  const cells = cheapestFirst.map(([typed, cost]) => `${JSON.stringify(typed)}: ${cost}`);
  return `  ${JSON.stringify(meant)}: { ${cells.join(', ')} },`;
});
writeFileSync(
  OUTPUT,
  `// Made by scripts/learn-english-costs.ts. The figures are statistics of TOEFL-Spell (Educational Testing Service;
// Flor, Fried and Rozovskaya, 2019) and of the codespell project's dictionary. See NOTICE.md.

/** What was meant: { what gets typed instead: its cost } */
// biome-ignore format: one row for each fragment that was meant
export const ENGLISH_RULES: Record<string, Record<string, number>> = {
${rows.join('\n')}
};
`,
);
