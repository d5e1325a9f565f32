import type { CharacterTest } from '../../affixes/derive/derivation.js';
import { MAX_RULE_LENGTH, MAX_STEM_LENGTH, type Replacement } from '../../affixes/word-rules.js';
import type { Warn } from '../errors.js';
import type { AffixFile, RuleToken } from './affix-file.js';
import { hasStrayBytes, linesOf } from './encoding.js';
import { type Flag, type FlagReader, NO_FLAGS } from './flags.js';

const FLAG_OPTIONS =
  /^(CIRCUMFIX|COMPOUND(BEGIN|END|FLAG|FORBIDFLAG|MIDDLE|PERMITFLAG|ROOT)|FORBIDDENWORD|FORCEUCASE|KEEPCASE|NEEDAFFIX|NOSUGGEST|ONLYINCOMPOUND|PSEUDOROOT|SUBSTANDARD|WARN)$/;

const SYNONYMS: Readonly<Record<string, string>> = { PSEUDOROOT: 'NEEDAFFIX' };
/**
 * COMPLEXPREFIXES reverses words, so these two options trade places. As in Hunspell, that affects only the lines below
 * it.
 */
const REVERSED: Readonly<Record<string, string>> = { COMPOUNDBEGIN: 'COMPOUNDEND', COMPOUNDEND: 'COMPOUNDBEGIN' };

/** Reads the fields after a line's keyword. It returns a message if they are invalid. */
type FieldReader = (fields: readonly string[]) => string | undefined;

/** Parses an affix file. Each bad line is reported to `warn`, and reading goes on. */
export function readAffixFile(text: string, flags: FlagReader, warn: Warn): AffixFile {
  const lines = linesOf(text);
  const reader = new AffixFileReader(flags);
  // The FLAG line applies to the lines above it too.
  const kind = /^[ \t]*FLAG[ \t]+(long|num|UTF-8)/m.exec(text)?.[1];
  if (kind === 'long' || kind === 'num' || kind === 'UTF-8') flags.kind = kind;
  for (let index = 0; index < lines.length; index++) {
    const fields = lines[index].match(/[^ \t]+/g);
    if (fields === null || fields[0].startsWith('#')) continue;
    const problem = reader.read(fields.shift() as string, fields);
    if (problem !== undefined) warn('aff', index + 1, problem);
  }
  return reader.file;
}

class AffixFileReader {
  readonly file: AffixFile = {
    flags: new Map(),
    options: new Map(),
    prefixes: [],
    suffixes: [],
    input: [],
    output: [],
    misspellings: [],
    breaks: undefined,
    related: [],
    compoundPatterns: [],
    compoundRules: [],
    noteAliases: [],
  };
  readonly #flags: FlagReader;
  readonly #tables: ReadonlyMap<string, [fieldCount: number, read: FieldReader]>;
  readonly #startedTables = new Set<string>();
  readonly #conditions = new Map<string, readonly CharacterTest[]>();
  readonly #continuations = new Map<string, readonly Flag[] | undefined>();
  /** The affix class whose rules are being read. */
  #class = { name: '', flag: 0, crossProduct: true, rulesLeft: 0 };

  constructor(flags: FlagReader) {
    const { file } = this;
    this.#flags = flags;
    this.#tables = new Map<string, [number, FieldReader]>([
      ['AF', [1, ([text]) => void flags.aliases.push(flags.list(text))]],
      ['AM', [1, (fields) => void file.noteAliases.push(fields.join(' '))]],
      ['REP', [2, ([from, to]) => void file.misspellings.push(anchoredBy(/^\^/, /\$$/, from, to))]],
      ['ICONV', [2, ([from, to]) => void file.input.push(anchoredBy(/^_/, /_$/, from, to))]],
      ['OCONV', [2, ([from, to]) => void file.output.push(anchoredBy(/^_/, /_$/, from, to))]],
      ['BREAK', [1, ([text]) => void file.breaks?.push(breakAt(text))]],
      [
        'MAP',
        [
          1,
          ([text]) =>
            void file.related.push(Array.from(text.matchAll(/\(([^)]+)\)|./gsu), (found) => found[1] ?? found[0])),
        ],
      ],
      ['CHECKCOMPOUNDPATTERN', [2, (fields) => this.#readCompoundPattern(fields)]],
      ['COMPOUNDRULE', [1, ([text]) => this.#readCompoundRule(text)]],
    ]);
  }

  read(keyword: string, fields: readonly string[]): string | undefined {
    if (keyword === 'PFX' || keyword === 'SFX') return this.#readAffixLine(keyword, fields);
    const table = this.#tables.get(keyword);
    if (table !== undefined) {
      const isFirst = !this.#startedTables.has(keyword);
      this.#startedTables.add(keyword);
      if (keyword === 'BREAK') this.file.breaks ??= [];
      if (isFirst && /^\d+$/.test(fields[0] ?? '')) return undefined;
      // Aliases are numbered by their order, so an empty one still counts.
      if (fields.length < table[0] && keyword !== 'AF' && keyword !== 'AM') return `this ${keyword} line is cut short.`;
      return table[1](fields.length === 0 ? [''] : fields);
    }
    if (!FLAG_OPTIONS.test(keyword)) {
      if (!this.file.options.has(keyword)) this.file.options.set(keyword, fields);
      return undefined;
    }
    const flag = this.#flags.first(fields[0] ?? '');
    if (!flag) return `${keyword} needs a flag.`;
    const name =
      (this.file.options.has('COMPLEXPREFIXES') ? REVERSED[keyword] : undefined) ?? SYNONYMS[keyword] ?? keyword;
    if (!this.file.flags.has(name)) this.file.flags.set(name, flag);
    return undefined;
  }

  #readAffixLine(
    keyword: string,
    [flagText = '', strip, addition, condition = '.']: readonly string[],
  ): string | undefined {
    const name = keyword + flagText;
    const isInClass = this.#class.name === name;
    const flag = isInClass ? this.#class.flag : this.#flags.first(flagText);
    if (flag === undefined || addition === undefined) return `this ${keyword} line is cut short.`;
    const expectsRule = this.#class.flag === flag && this.#class.name.startsWith(keyword) && this.#class.rulesLeft > 0;
    if (/^\d+$/.test(addition) && (expectsRule ? /^[YN]$/.test(strip) && addition !== '0' : strip !== '0')) {
      this.#class = { name, flag, crossProduct: strip.startsWith('Y'), rulesLeft: Number(addition) };
      return undefined;
    }
    this.#class.rulesLeft--;
    const slash = addition.indexOf('/');
    const add = slash < 0 ? addition : addition.slice(0, slash);
    if (hasStrayBytes(strip + add)) return 'this affix is not valid UTF-8. Correct the SET line.';
    if (Math.max(strip.length, add.length) > MAX_STEM_LENGTH)
      return `an affix has at most ${MAX_STEM_LENGTH} characters.`;
    const continuation = slash < 0 ? NO_FLAGS : this.#continuationFrom(addition.slice(slash + 1));
    (keyword === 'PFX' ? this.file.prefixes : this.file.suffixes).push({
      flag,
      crossProduct: this.#class.flag !== flag || this.#class.crossProduct,
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : add,
      continuation: continuation ?? NO_FLAGS,
      condition: this.#conditionFrom(condition),
    });
    if (continuation === undefined) return `no AF line has the number ${addition.slice(slash + 1)}.`;
    return expectsRule
      ? undefined
      : `no ${keyword} header counts this rule. It is used, though Hunspell would stop here.`;
  }

  #continuationFrom(text: string): readonly Flag[] | undefined {
    if (!this.#continuations.has(text)) this.#continuations.set(text, this.#flags.attached(text));
    return this.#continuations.get(text);
  }

  #conditionFrom(text: string): readonly CharacterTest[] {
    let condition = this.#conditions.get(text);
    if (condition === undefined) {
      const tests = text === '.' ? [] : text.matchAll(/\[(\^?)([^\]]*)\]?|./gsu);
      condition = Array.from(tests, ([whole, caret, group]) =>
        whole === '.' ? { characters: '', isNegated: true } : { characters: group ?? whole, isNegated: caret === '^' },
      );
      this.#conditions.set(text, condition);
    }
    return condition;
  }

  #readCompoundPattern([before, after, fused = '']: readonly string[]): undefined {
    const [[end, endFlag], [start, startFlag]] = [before, after].map((field) => field.split('/'));
    const flagFrom = (text: string | undefined): Flag | undefined => (text ? this.#flags.first(text) : undefined);
    this.file.compoundPatterns.push({
      end,
      endFlag: flagFrom(endFlag),
      start,
      startFlag: flagFrom(startFlag),
      fused: fused.startsWith('#') ? '' : fused,
    });
  }

  #readCompoundRule(text: string): string | undefined {
    const flags = this.#flags;
    const pieces = text.includes('(') ? /\(([^)]*)\)|([*?])/g : /([^*?]+)|([*?])/g;
    const tokens: RuleToken[] = [];
    for (const [, flagText, quantifier] of text.matchAll(pieces)) {
      const last = quantifier === undefined ? undefined : tokens.pop();
      if (last !== undefined) tokens.push({ flag: last.flag, quantifier: quantifier === '*' ? '*' : '?' });
      for (const flag of flagText ? flags.list(flagText) : []) tokens.push({ flag, quantifier: '' });
    }
    if (tokens.length > MAX_RULE_LENGTH) return `a COMPOUNDRULE has at most ${MAX_RULE_LENGTH} flags.`;
    this.file.compoundRules.push(tokens);
    return undefined;
  }
}

/** Parses a REP, ICONV or OCONV pair, given the patterns of its anchors. Any other underscore stands for a space. */
function anchoredBy(start: RegExp, end: RegExp, from: string, to: string): Replacement {
  const bare = from.replace(start, '');
  return {
    from: bare.replace(end, '').replaceAll('_', ' '),
    to: to.replaceAll('_', ' '),
    atStart: bare !== from,
    atEnd: end.test(bare),
  };
}

export function breakAt(text: string): Replacement {
  const atStart = text.length > 1 && text.startsWith('^');
  const atEnd = text.length > 1 && !atStart && text.endsWith('$');
  return { from: text.slice(Number(atStart), text.length - Number(atEnd)), to: '', atStart, atEnd };
}
