import { cpus } from 'node:os';

/** Runs the sections named, or all of them. */
export async function runSections(names: readonly string[], sections: Record<string, () => unknown>): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown) throw new Error(`No section "${unknown}". There are: ${Object.keys(sections).join(', ')}.`);
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(sections)) await sections[name]();
}
