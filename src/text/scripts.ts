/**
 * A writing system, identified by the first code point of its main block. Any that is not named here is identified by
 * its block of 128.
 */
export const enum Script {
  Latin = 0,
  Greek = 0x370,
  Cyrillic = 0x400,
  Arabic = 0x600,
  Thai = 0xe00,
  Lao = 0xe80,
  Myanmar = 0x1000,
  Hangul = 0x1100,
  Ethiopic = 0x1200,
  Khmer = 0x1780,
  /** Includes the Japanese kana. */
  Han = 0x4e00,
}

/**
 * Consecutive ranges of code points, each with its exclusive end and its script. Undefined means a script for each
 * block of 128.
 */
const RANGES: readonly (readonly [end: number, script: Script | undefined])[] = [
  [0x370, Script.Latin],
  [0x400, Script.Greek],
  [0x530, Script.Cyrillic],
  [0x590, 0x530 as Script],
  [0x600, undefined],
  [0x700, Script.Arabic],
  [0x1100, undefined],
  [0x1200, Script.Hangul],
  [0x13a0, Script.Ethiopic],
  [0x1d00, undefined],
  [0x1f00, Script.Latin],
  [0x2000, Script.Greek],
  [0x2e80, undefined],
  [0x3130, Script.Han],
  [0x3190, Script.Hangul],
  [0xa000, Script.Han],
  [0xac00, undefined],
  [0xd800, Script.Hangul],
  [0xfb00, Script.Han],
  [0xfb07, Script.Latin],
  [0xff66, undefined],
  [0xffa0, Script.Han],
  [0x20000, undefined],
];

/** The script of a letter. */
export function scriptOf(codePoint: number): Script {
  for (const [end, script] of RANGES) if (codePoint < end) return script ?? codePoint & ~0x7f;
  return Script.Han;
}

/** Whether the script is written without spaces between its words. */
export function isUnspaced(script: Script): boolean {
  return (
    script === Script.Han ||
    script === Script.Thai ||
    script === Script.Lao ||
    script === Script.Myanmar ||
    script === Script.Khmer
  );
}
