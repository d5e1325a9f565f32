import { getOrCreate } from '../../base/maps.js';
import { CompiledCosts } from './compiled-costs.js';
import { DEFAULT_COSTS, type EditCosts } from './edit-costs.js';
import { SoundAlikes } from './sound-alike.js';
import { TypoScorer } from './typo-scorer.js';

/** What some edit costs say of how words are misspelled. */
export interface ErrorModel {
  readonly scorer: TypoScorer;
  readonly soundAlikes: SoundAlikes;
}

const modelsByCosts = /* @__PURE__ */ new WeakMap<EditCosts, ErrorModel>();

/** Built on first use, since checking needs no costs, and once for costs that have been checked and never change. */
export const errorModelFor = (given: EditCosts = DEFAULT_COSTS): ErrorModel =>
  getOrCreate(modelsByCosts, given, () => {
    const costs = { ...DEFAULT_COSTS, ...given };
    return { scorer: new TypoScorer(new CompiledCosts(costs)), soundAlikes: new SoundAlikes(costs.sounds) };
  });
