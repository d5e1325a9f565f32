import { cpus } from 'node:os';
import { type ParseArgsConfig, parseArgs } from 'node:util';
import { packageOf } from './commit-package.js';

const AGAINST = { against: { type: 'string' } } as const;
const { against: commit } = parseArgs({ options: AGAINST, strict: false }).values;

/** With `--against COMMIT`, that commit's package, which a section may add to its contenders. Otherwise none. */
export const OTHERS = typeof commit === 'string' ? [{ name: commit, folder: packageOf(commit) }] : [];

export const flagsOf = <Options extends ParseArgsConfig['options']>(
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> =>
  parseArgs({ options: { ...options, ...AGAINST } as Options, allowPositionals: true });

/** Runs the sections named, or all of them. */
export async function runSections(names: readonly string[], sections: Record<string, () => unknown>): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown) throw new Error(`No section "${unknown}". There are: ${Object.keys(sections).join(', ')}.`);
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(sections)) await sections[name]();
}
