import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The dictionaries and hunspell-asm are installed with the benchmarks' peers. */
const require = createRequire(resolve('bench/package.json'));

export const stemOf = (language: string): string => join(dirname(require.resolve(`dictionary-${language}`)), 'index');

export function filesAt(stem: string): { aff: Buffer; dic: Buffer } {
  return { aff: readFileSync(`${stem}.aff`), dic: readFileSync(`${stem}.dic`) };
}

export interface Checker {
  spell(word: string): boolean;
  suggest(word: string): string[];
}

/** Starts hunspell-asm, and gives a function that loads a dictionary into it. */
export async function hunspellAsm(): Promise<(files: { aff: Uint8Array; dic: Uint8Array }) => Checker> {
  const factory = await require('hunspell-asm').loadModule();
  return ({ aff, dic }) => factory.create(factory.mountBuffer(aff), factory.mountBuffer(dic));
}
