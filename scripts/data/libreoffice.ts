// Real words and real misspellings of many languages, from LibreOffice's packages in Debian.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpackDebian } from './packages.js';

/** LibreOffice's names for a language: of its translation, and of its list of corrections if it has one. */
const NAMES: Record<string, [translation: string, corrections?: string]> = {
  en: ['en-gb', 'en-US'],
  cs: ['cs', 'cs-CZ'],
  da: ['da', 'da-DK'],
  de: ['de', 'de'],
  es: ['es', 'es'],
  fr: ['fr', 'fr'],
  he: ['he'],
  hu: ['hu', 'hu-HU'],
  it: ['it', 'it'],
  ko: ['ko', 'ko-KR'],
  nb: ['nb'],
  nl: ['nl', 'nl-NL'],
  pl: ['pl', 'pl-PL'],
  pt: ['pt-br', 'pt-BR'],
  ru: ['ru', 'ru-RU'],
  sv: ['sv', 'sv-SE'],
  tr: ['tr', 'tr-TR'],
  uk: ['uk'],
};
export const LANGUAGES = Object.keys(NAMES);

/** The translations in a gettext catalogue. */
function messagesIn(path: string): string[] {
  const bytes = readFileSync(path);
  const table = bytes.readUInt32LE(16);
  return Array.from({ length: bytes.readUInt32LE(8) }, (_, index) => {
    const start = bytes.readUInt32LE(table + 8 * index + 4);
    return bytes.toString('utf8', start, start + bytes.readUInt32LE(table + 8 * index));
  }).slice(1);
}

/** The messages of LibreOffice in a language, without the marks of their shortcut keys. */
export function textsOf(language: string): string[] {
  const folder = join(unpackDebian(`libreoffice-l10n-${NAMES[language][0]}`), 'usr/lib/libreoffice/program/resource');
  const catalogues = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.mo'));
  return catalogues.sort().flatMap((name) => messagesIn(join(folder, name)).map((text) => text.replace(/[~_]/g, '')));
}

export function distinctWordsOf(language: string): string[] {
  const word = /[\p{L}\p{M}\p{N}]+(?:['-][\p{L}\p{M}\p{N}]+)*/gu;
  return [...new Set(textsOf(language).flatMap((text) => text.match(word) ?? []))];
}

/** The pairs of a wrong and a right word that LibreOffice corrects as they are typed. */
export function correctionsOf(language: string): [wrong: string, right: string][] {
  const path = join(
    unpackDebian('libreoffice-common'),
    `usr/lib/libreoffice/share/autocorr/acor_${NAMES[language][1]}.dat`,
  );
  if (!existsSync(path)) return [];
  const xml = execFileSync('unzip', ['-p', path, 'DocumentList.xml'], { encoding: 'utf8', maxBuffer: 1 << 28 });
  return Array.from(
    xml.matchAll(/abbreviated-name="([\p{L}]{3,})" block-list:name="([\p{L}]{3,})"/gu),
    ([, wrong, right]) => [wrong, right],
  );
}
