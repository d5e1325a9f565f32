import { getOrCreate } from '../../base/maps.js';
import { DEFAULT_COSTS, type EditCosts } from './edit-costs.js';
import { SlipModel } from './slip-model.js';
import { SlipScorer } from './slip-scorer.js';
import { SoundAlikes } from './sound-alike.js';

/** What some edit costs say of how words are misspelled. */
export interface Slips {
  readonly scorer: SlipScorer;
  readonly soundAlikes: SoundAlikes;
}

const slipsByCosts = /* @__PURE__ */ new WeakMap<EditCosts, Slips>();

/** Built on first use, since checking needs no costs, and once for costs that have been checked and never change. */
export const slipsFor = (given: EditCosts = DEFAULT_COSTS): Slips =>
  getOrCreate(slipsByCosts, given, () => {
    const costs = { ...DEFAULT_COSTS, ...given };
    return { scorer: new SlipScorer(new SlipModel(costs)), soundAlikes: new SoundAlikes(costs.sounds) };
  });
