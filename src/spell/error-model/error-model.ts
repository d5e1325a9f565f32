import { getOrCreate } from '../../base/maps.js';
import { CompiledCosts } from './compiled-costs.js';
import { DEFAULT_COSTS, type EditCosts } from './edit-costs.js';
import { SoundAlikes } from './sound-alike.js';
import { TypoScorer } from './typo-scorer.js';

/** A model of how words are misspelled, built from `EditCosts`. */
export interface ErrorModel {
  readonly scorer: TypoScorer;
  readonly soundAlikes: SoundAlikes;
}

const modelsByCosts = /* @__PURE__ */ new WeakMap<EditCosts, ErrorModel>();

/**
 * The error model for some costs, which must be checked and never change. It is built on first use, since `check` needs
 * none, and then shared.
 */
export const errorModelFor = (given: EditCosts = DEFAULT_COSTS): ErrorModel =>
  getOrCreate(modelsByCosts, given, () => {
    const costs = { ...DEFAULT_COSTS, ...given };
    return { scorer: new TypoScorer(new CompiledCosts(costs)), soundAlikes: new SoundAlikes(costs.sounds) };
  });
