import { Numbering } from '../../../base/numbering.js';
import { codePointsOf, compareCodePoints } from '../../../text/code-points.js';
import { countVowels } from '../../affixes/check/flag-compounds.js';
import { type AppliedSuffix, type CharacterTest, passesTest } from '../../affixes/derive/derivation.js';
import type { WordRules } from '../../affixes/word-rules.js';
import type { Affix, AffixFile } from '../read/affix-file.js';
import type { Flag } from '../read/flags.js';
import type { PropertyTable } from './properties.js';
import type { StatePool } from './state-pool.js';
import { BEFORE_WORD, type Tail, TailCache } from './tail-cache.js';

export interface Suffix {
  readonly affix: Affix;
  readonly add: readonly number[];
  readonly applied: AppliedSuffix;
  /** A number that is equal for suffixes that give their forms the same class. */
  readonly kind: number;
  /** Like `kind`, for when a second suffix follows this one. */
  readonly innerKind: number;
  /** The classes that may follow as a second suffix. */
  readonly next: readonly SuffixClass[];
}

/** The rules of a class that strip the same letters under the same condition. */
export interface SuffixGroup {
  /** The priority, lowest first: the number of suffix rules that follow this group's last one in the file. */
  readonly order: number;
  readonly strip: readonly number[];
  readonly condition: readonly CharacterTest[];
  /** The rules, in the code point order of the text that they add. */
  readonly suffixes: Suffix[];
}

/** The suffix rules that share one flag. */
export class SuffixClass {
  readonly groups: SuffixGroup[] = [];
  readonly #applying = new TailCache<readonly SuffixGroup[]>();

  constructor(
    readonly flag: Flag,
    readonly number: number,
  ) {}

  /** The groups whose conditions a word meets. */
  groupsFor(tail: Tail, states: StatePool): readonly SuffixGroup[] {
    return (
      this.#applying.find(tail) ??
      this.#applying.fill(tail, (tracked) => {
        states.chargeSteps(4 * this.groups.length);
        return this.groups.filter((group) => appliesTo(group, tracked));
      })
    );
  }
}

/** The suffix rules of an affix file, arranged for compiling. */
export class SuffixClasses {
  readonly #classes = new Map<Flag, SuffixClass>();
  /** For each flag, the classes with a rule that has it among its continuation flags. */
  readonly #continuingWith = new Map<Flag, Set<SuffixClass>>();
  readonly #byFlags = new Map<readonly Flag[], readonly SuffixClass[]>();

  constructor(file: AffixFile, rules: WordRules, properties: PropertyTable) {
    const latestFirst = [...file.suffixes].reverse();
    for (const { flag } of latestFirst) {
      if (!this.#classes.has(flag)) this.#classes.set(flag, new SuffixClass(flag, this.#classes.size));
    }
    const groups = new Map<readonly CharacterTest[], Map<string, SuffixGroup>>();
    const kinds = new Numbering<undefined>();
    for (const [order, affix] of latestFirst.entries()) {
      const { flag, strip, condition, continuation } = affix;
      const owner = this.#classes.get(flag) as SuffixClass;
      const alike = groups.get(condition) ?? new Map<string, SuffixGroup>();
      groups.set(condition, alike);
      let group = alike.get(`${flag} ${strip}`);
      if (group === undefined) {
        group = { order, strip: codePointsOf(strip), condition, suffixes: [] };
        alike.set(`${flag} ${strip}`, group);
        owner.groups.push(group);
      }
      const applied = {
        properties: properties.ofAffix(continuation),
        strip,
        add: affix.add,
        ...syllablesOf(affix, file, rules),
      };
      const effect = `${applied.properties.id} ${applied.syllables} ${applied.syllablesAfterJ}`;
      const kind = kinds.numberOf(
        `${effect} ${rules.compounds.usesFlags ? `${affix.add.length} ${strip}` : affix.add === ''}`,
        undefined,
      );
      const innerKind = kinds.numberOf(effect, undefined);
      group.suffixes.push({
        affix,
        add: codePointsOf(affix.add),
        applied,
        kind,
        innerKind,
        next: this.classesFor(continuation),
      });
      for (const continuedFlag of continuation)
        this.#continuingWith.set(
          continuedFlag,
          (this.#continuingWith.get(continuedFlag) ?? new Set<SuffixClass>()).add(owner),
        );
    }
    for (const { groups: classGroups } of this.#classes.values()) {
      for (const { suffixes } of classGroups) suffixes.sort((a, b) => compareCodePoints(a.affix.add, b.affix.add));
    }
  }

  get count(): number {
    return this.#classes.size;
  }

  classesFor(flags: readonly Flag[]): readonly SuffixClass[] {
    let classes = this.#byFlags.get(flags);
    if (classes === undefined) {
      classes = [...new Set(flags)].flatMap((flag) => this.#classes.get(flag) ?? []);
      this.#byFlags.set(flags, classes);
    }
    return classes;
  }

  /** The classes that allow the prefix `flag`, themselves or through a second suffix. */
  allowing(flag: Flag): Set<SuffixClass> {
    const continuingWith = (continuedFlag: Flag): SuffixClass[] => [...(this.#continuingWith.get(continuedFlag) ?? [])];
    const direct = continuingWith(flag);
    return new Set([...direct, ...direct.flatMap((suffixClass) => continuingWith(suffixClass.flag))]);
  }
}

function appliesTo({ strip, condition }: SuffixGroup, tail: Tail): boolean {
  for (let distance = 0; distance < strip.length || distance < condition.length; distance++) {
    const codePoint = tail.at(distance);
    if (codePoint === BEFORE_WORD || (distance < strip.length && strip[strip.length - 1 - distance] !== codePoint))
      return false;
    const test = condition[condition.length - 1 - distance];
    if (test !== undefined && !passesTest(test, String.fromCodePoint(codePoint))) return false;
  }
  return true;
}

/**
 * Returns how a suffix changes the syllable count of a Hungarian compound. Inflections and the adjectival -i do not
 * count, and the flags c, I and J add syllables.
 */
function syllablesOf(affix: Affix, file: AffixFile, rules: WordRules): { syllables: number; syllablesAfterJ: number } {
  if (!rules.isHungarian) return { syllables: 0, syllablesAfterJ: 0 };
  const { add, continuation, flag } = affix;
  const uncounted =
    continuation.length === 0 ? countVowels(add, rules.compounds.vowels) : Number(/(^|[^yt])i$/.test(add));
  const letter = file.options.has('SYLLABLENUM') && add !== '' ? String.fromCharCode(flag) : '';
  const syllables = (letter === 'c' ? 2 : Number(letter === 'J')) - uncounted;
  return { syllables, syllablesAfterJ: syllables + Number(letter === 'I') };
}
