import { type FormClass, NO_CLASS, type Part, type Reading, Role, stemOf, Trait } from '../readings.js';
import type { CompoundRules, JointRule, WordRules } from '../word-rules.js';
import { hasMarks, type Joints } from './joints.js';
import type { LookAlikes } from './look-alikes.js';
import type { PartFinder } from './part-finder.js';

export type Split = readonly Part[];

export interface Tools {
  readonly finder: PartFinder;
  readonly joints: Joints;
  readonly lookAlikes: LookAlikes;
}

/** What the parts before a joint add up to. */
interface Count {
  readonly words: number;
  readonly syllables: number;
}

/** A text from some part on, with that part chosen. */
interface Cut {
  readonly text: string;
  readonly wholeClass: FormClass;
  readonly head: Part;
  /** Of the parts before the head. */
  readonly count: Count;
  /** The rule by which the joint after the head is written fused, if it is. */
  readonly fusion: JointRule | undefined;
}

const NO_COUNT: Count = { words: 0, syllables: 0 };
const MAX_PARTS = 100;
/** Before a dash, Hungarian lets a compound have this many more words. */
const DASH_ALLOWANCE = 5;
/** An outcome that ends the search among the splits of one text, where `undefined` only passes over one split. */
const REFUSED: Split = [];

/**
 * Splits a word into parts that may be first, in the middle and last. The shortest first part is tried first, and a
 * tail that has failed is not tried again, so the work is polynomial in the word's length.
 */
export class FreeCompounds {
  /** The first joint of the last text at which the search was called off, which ends that by rules too. */
  refusedAt = Infinity;
  private readonly rules: CompoundRules;
  private readonly isHungarian: boolean;
  private readonly fusions: readonly JointRule[];
  private hasCapital = false;
  private maxParts = MAX_PARTS;
  private tails: Map<string, Split | undefined> | undefined;

  constructor(
    rules: WordRules,
    private readonly tools: Tools,
  ) {
    this.rules = rules.compounds;
    this.isHungarian = rules.isHungarian;
    // A pattern that asks for a bare stem names no letters to put back.
    this.fusions = rules.compounds.joints.filter(({ fused, afterStem }) => fused !== '' && !afterStem);
  }

  split(text: string, classes: readonly FormClass[], hasCapital: boolean, maxParts = MAX_PARTS): Split | undefined {
    this.hasCapital = hasCapital;
    this.maxParts = maxParts;
    this.tails = undefined;
    this.refusedAt = Infinity;
    const { finder } = this.tools;
    const split = this.splitFrom(text, classes, Role.First, NO_COUNT, 0);
    if (split !== undefined || !this.isHungarian || !text.endsWith('-')) return split;
    const bare = text.slice(0, -1);
    return this.splitFrom(
      bare,
      finder.classesAlong(bare),
      Role.BeforeDash,
      { words: -DASH_ALLOWANCE, syllables: 0 },
      0,
    );
  }

  private splitFrom(
    text: string,
    classes: readonly FormClass[],
    role: Role,
    count: Count,
    depth: number,
  ): Split | undefined {
    const { finder } = this.tools;
    const fusions = this.fusions;
    const wholeClass = classes[text.length] ?? NO_CLASS;
    const lastJoint = Math.min(finder.lastJoint(text), fusions.length > 0 ? text.length : classes.length - 1);
    for (let joint = finder.firstJoint(text); joint <= lastJoint; joint++) {
      const reading = joint < classes.length ? classes[joint][role] : undefined;
      const head = reading && { text: text.slice(0, joint), reading };
      let split = head && this.tryCut({ text, wholeClass, head, count, fusion: undefined }, text.slice(joint), depth);
      for (const fusion of fusions) {
        if (split !== undefined || !text.startsWith(fusion.fused, joint)) continue;
        const whole = text.slice(0, joint) + fusion.end;
        const own = finder.classesAlong(whole)[whole.length]?.[role];
        const cut = own && { text, wholeClass, head: { text: whole, reading: own }, count, fusion };
        split = cut && this.tryCut(cut, fusion.start + text.slice(joint + fusion.fused.length), depth);
      }
      if (split === REFUSED && depth === 0) this.refusedAt = joint;
      if (split !== undefined) return split === REFUSED ? undefined : split;
    }
    return undefined;
  }

  private tryCut(cut: Cut, rest: string, depth: number): Split | undefined {
    const { joints } = this.tools;
    const { text, head } = cut;
    if (head.reading.traits & Trait.Forbidden) return REFUSED;
    if (cut.fusion === undefined && !joints.allowsLetters(text, head.text.length)) return undefined;
    const split = this.goOn(cut, rest, depth);
    if (split !== undefined || !joints.mayShareLetter(text, head.text.length)) return split;
    return this.goOn(cut, head.text.slice(-1) + rest, depth);
  }

  private goOn(cut: Cut, rest: string, depth: number): Split | undefined {
    const classes = this.tools.finder.classesAlong(rest);
    const restClass = classes[rest.length] ?? NO_CLASS;
    return (
      this.endWith(cut, rest, restClass[Role.LastStem]) ??
      this.endWith(cut, rest, restClass[Role.LastAffixed]) ??
      (depth + 2 < this.maxParts ? this.goOnWithCompound(cut, rest, classes, depth) : undefined)
    );
  }

  private endWith(cut: Cut, rest: string, reading: Reading | undefined): Split | undefined {
    if (reading === undefined || (reading.traits & Trait.NeedsCapital && !this.hasCapital)) return undefined;
    const last = { text: rest, reading };
    const isJoined = this.joins(cut, last, rest);
    const isBare = (reading.traits & (Trait.Prefixed | Trait.Suffixed)) === 0;
    if (reading.traits & Trait.Forbidden && (isJoined || isBare)) return REFUSED;
    if (!isJoined || !this.isShortEnough(cut, last) || this.tools.joints.isRepeat(cut.head, last)) return undefined;
    return this.tools.lookAlikes.isMisspelling(cut.text) ? REFUSED : [cut.head, last];
  }

  private goOnWithCompound(cut: Cut, rest: string, classes: readonly FormClass[], depth: number): Split | undefined {
    const tail = this.splitTail(rest, classes, cut, depth + 1);
    if (tail === undefined || !this.joins(cut, tail[0], rest)) return undefined;
    if (this.tools.lookAlikes.isMisspelling(cut.text)) return REFUSED;
    const stem = stemOf(tail[0]);
    if (rest.startsWith(stem) && (tail[0].reading.traits & Trait.Prefixed) === 0) {
      if (this.tools.lookAlikes.isMisspelling(cut.head.text + stem)) return undefined;
      if ((cut.wholeClass[Role.Shouted]?.traits ?? 0) & Trait.Forbidden) return REFUSED;
    }
    return [cut.head, ...tail];
  }

  private splitTail(text: string, classes: readonly FormClass[], cut: Cut, depth: number): Split | undefined {
    const { maxParts, maxSyllables } = this.rules;
    const before = this.countAfter(cut);
    const count = maxParts === 0 ? before : { words: before.words + 1, syllables: before.syllables };
    // The tails of the whole word are each met once, and most words go no deeper.
    if (depth === 1) return this.splitFrom(text, classes, Role.Middle, count, depth);
    const key =
      maxParts === 0
        ? text
        : `${Math.min(count.words, maxParts)} ${Math.min(count.syllables, 2 * maxSyllables)} ${text}`;
    this.tails ??= new Map();
    const tails = this.tails;
    if (!tails.has(key)) tails.set(key, this.splitFrom(text, classes, Role.Middle, count, depth));
    return tails.get(key);
  }

  private joins({ head, fusion }: Cut, next: Part, rest: string): boolean {
    return fusion ? hasMarks(fusion, head, next) : this.tools.joints.allowsParts(head, next, rest);
  }

  private countAfter({ count, head: { text, reading } }: Cut): Count {
    if (this.rules.maxParts === 0) return count;
    const syllables = this.isHungarian ? countVowels(text, this.rules.vowels) : 0;
    return { words: count.words + reading.words, syllables: count.syllables + syllables };
  }

  private isShortEnough(cut: Cut, { text, reading }: Part): boolean {
    const { maxParts, maxSyllables, vowels } = this.rules;
    const { words, syllables } = this.countAfter(cut);
    if (maxParts === 0 || words + reading.words + 2 <= maxParts) return true;
    const isCounted = this.isHungarian || (reading.traits & (Trait.Prefixed | Trait.Suffixed)) === 0;
    const own = (isCounted ? countVowels(text, vowels) : 0) + reading.syllables;
    return maxSyllables > 0 && syllables + own <= maxSyllables;
  }
}

export function countVowels(text: string, vowels: string): number {
  let count = 0;
  for (const letter of text) if (vowels.includes(letter)) count++;
  return count;
}
