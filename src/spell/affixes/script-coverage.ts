import type { ScriptCounts } from '../../graph/script-counts.js';
import type { Script } from '../../text/scripts.js';

/**
 * A dictionary covers a script that has this share of the words counted, so a stray `μm` does not make it Greek.
 * The counts are capped, so a huge script cannot crowd out a large one.
 */
const MIN_SHARE = 0.1;

/** The scripts whose words a dictionary can judge. A dictionary with no letters judges all. */
export type Coverage = readonly Script[] | 'all';

export const covers = (coverage: Coverage, script: Script): boolean => coverage === 'all' || coverage.includes(script);

export function coverageOf(counts: ScriptCounts): Coverage {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return total === 0 ? 'all' : counts.filter(([, count]) => count >= MIN_SHARE * total).map(([script]) => script);
}
