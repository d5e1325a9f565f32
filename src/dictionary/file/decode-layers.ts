import { corrupt } from '../../io/format/errors.js';
import type { Properties, Test, UsedPrefix, UsedSuffix } from '../derive/derivation.js';
import type { Layers, PrefixKind, StemKind, SuffixKind } from '../derive/layers.js';
import { MAX_STEM_LENGTH } from '../word-rules.js';
import { fields, flag, listOf, type Schema, text, whole } from './schemas.js';

/** Checks the JSON of a layers section. */
export function layersFrom(json: unknown): Layers {
  const number = whole(0, 0x7fffffff);
  const syllables = whole(-0xffff, 0xffff);
  const affix: Schema<string> = (value) => {
    if (text(value).length > MAX_STEM_LENGTH) throw corrupt('affix');
    return value as string;
  };
  const properties = fields<Properties>({ id: number, bits: number, ruleMarks: text, jointMarks: text });
  const usedSuffix = fields<UsedSuffix>({
    properties,
    strip: affix,
    add: affix,
    syllables,
    syllablesAfterJ: syllables,
  });
  const condition = listOf(fields<Test>({ characters: text, isNegated: flag }));
  const layers = fields<Layers>({
    allowsFullStrip: flag,
    allowsLayeredHeads: flag,
    stems: listOf(fields<StemKind>({ properties, homonym: number, allows: listOf(number), isBorrowing: flag })),
    suffixes: listOf(fields<SuffixKind>({ used: usedSuffix, crosses: flag, allows: listOf(number), flag: number })),
    prefixes: listOf(
      fields<PrefixKind>({
        flag: number,
        crosses: flag,
        used: fields<UsedPrefix>({ properties, isWordLong: flag }),
        allows: listOf(number),
        rules: listOf(fields<PrefixKind['rules'][number]>({ add: affix, strip: affix, condition })),
      }),
    ),
    endings: listOf(listOf(listOf(number, 2))),
  })(json);
  if (layers.endings.some((ways) => ways.some((way) => way.some((place) => place >= layers.suffixes.length))))
    throw corrupt('ending');
  return layers;
}
