import type { LetterCase } from '../../../text/casing.js';
import type { Forms } from '../forms.js';
import type { FormClass } from '../readings.js';
import { mirrored, type WordRules } from '../word-rules.js';
import { FreeCompounds, type Split } from './free-compounds.js';
import { Joints } from './joints.js';
import { LookAlikes } from './look-alikes.js';
import { PartFinder } from './part-finder.js';
import { RuleCompounds } from './rule-compounds.js';

/** Both kinds of compound. */
export class Compounds {
  readonly finder: PartFinder;
  private readonly free: FreeCompounds | undefined;
  private readonly ruled: RuleCompounds;
  private readonly lookAlikes: LookAlikes;

  constructor(forms: Forms, rules: WordRules, letterCase: LetterCase) {
    this.finder = new PartFinder(forms, rules);
    this.lookAlikes = new LookAlikes(forms, rules);
    const tools = { finder: this.finder, joints: new Joints(rules, letterCase), lookAlikes: this.lookAlikes };
    this.free = rules.compounds.isFree ? new FreeCompounds(rules, tools) : undefined;
    this.ruled = new RuleCompounds(rules.compounds, tools);
  }

  /** `known` are the classes along the word, if the caller has them. */
  split(word: string, hasCapital: boolean, known: readonly FormClass[] | undefined): Split | undefined {
    const text = this.finder.isMirrored ? mirrored(word) : word;
    const classes = known ?? (this.free && this.finder.classesAlong(text));
    const free = classes && this.free?.split(text, classes, hasCapital);
    if (free === undefined) {
      const ruled = this.ruled.split(text, hasCapital);
      return ruled && ruled[0].text.length < (this.free?.refusedAt ?? Infinity) ? ruled : undefined;
    }
    // What takes three parts to spell, and is one slip from a listed form, is more likely that form.
    if (free.length === 2 || !this.lookAlikes.isTypo(word)) return free;
    return this.free?.split(text, classes ?? [], hasCapital, 2) ?? this.ruled.split(text, hasCapital);
  }
}
