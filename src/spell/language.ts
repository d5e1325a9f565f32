import { completeCosts, type EditCosts } from '../dictionary/edit-costs.js';
import type { Inflected } from '../dictionary/inflected.js';
import type { WordSet } from '../graph/word-set.js';
import { Casing } from './casing.js';
import { SlipModel } from './suggest/slip-model.js';
import { SoundAlikes } from './suggest/sound-alike.js';

/** Dictionaries that share their rules of case and their costs: some word sets, or one set of forms. */
export class Language {
  readonly casing: Casing;
  readonly #costs: EditCosts;
  #model: SlipModel | undefined;
  #soundAlikes: SoundAlikes | undefined;

  constructor(
    readonly sets: WordSet[],
    readonly inflected: Inflected | undefined,
    readonly locale: string | undefined,
    costs: EditCosts = {},
  ) {
    this.casing = new Casing(locale);
    this.#costs = costs;
  }

  /** Built on first use, since checking needs no costs. */
  get model(): SlipModel {
    this.#model ??= new SlipModel(completeCosts(this.#costs));
    return this.#model;
  }

  get soundAlikes(): SoundAlikes {
    this.#soundAlikes ??= new SoundAlikes(this.model.costs.sounds);
    return this.#soundAlikes;
  }
}
