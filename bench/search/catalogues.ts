// Measures how often Typeahead and its peers rank the wanted item first, on lists of package names and identifiers.

import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import uFuzzy from '@leeoniya/ufuzzy';
import MiniSearch from 'minisearch';
import { Typeahead } from '../../dist/search/autocomplete/index.js';
import { seeded, withEdits } from '../../test/support/random.js';
import { table, whole } from '../support/table.js';

const QUERY_COUNT = 500;

type Random = (bound: number) => number;
type Finder = (query: string) => string | undefined;

interface Catalogue {
  readonly name: string;
  readonly items: readonly string[];
  queryFor(item: string, random: Random): string;
}

const splitCamelCase = (text: string): string => text.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4');

/** Gives one query in four a typo, in a word of six letters or more. */
function mistyped(query: string, random: Random): string {
  const words = query.match(/[a-z]{6,}/g) ?? [];
  const word = words[random(words.length || 1)];
  return word && random(4) === 0
    ? query.replace(word, withEdits(random, word, 1, 'abcdefghijklmnopqrstuvwxyz'))
    : query;
}

/** A query is a package's name, with its hyphens or with spaces. Half of the queries add the start of the version. */
function debianPackages(): Catalogue {
  const listed = execSync('apt-cache dumpavail', { encoding: 'utf8', maxBuffer: 1 << 28 });
  const versions = new Map(
    Array.from(listed.matchAll(/^Package: (.*)\n(?:.+\n)*?Version: (?:\d+:)?(.*)/gm), ([, name, version]) => [
      name,
      version,
    ]),
  );
  return {
    name: "Debian's packages",
    items: Array.from(versions, (entry) => entry.join(' ')),
    queryFor(item, random) {
      const [name, version] = item.split(' ');
      const typed = mistyped(random(2) ? name : name.replaceAll('-', ' '), random);
      return random(2) ? typed : `${typed} ${/^\d*(\.\d+)?/.exec(version)?.[0]}`;
    },
  };
}

/** A query is `Type.member` as it is, reversed, split into words, or with only the last two words of the type. */
function domMembers(): Catalogue {
  const source = readFileSync('checks/node_modules/typescript/lib/lib.dom.d.ts', 'utf8');
  const items = [...source.matchAll(/^interface (\w+).*\{\r?\n([\s\S]*?)^\}/gm)].flatMap(([, type, body]) =>
    Array.from(body.matchAll(/^ {4}(?:readonly )?(\w+)\??[:(<]/gm), ([, member]) => `${type}.${member}`),
  );
  return {
    name: "TypeScript's DOM members",
    items: [...new Set(items)],
    queryFor(item, random) {
      const [type, member] = item.split('.');
      const forms = [
        item,
        `${member} ${type}`,
        splitCamelCase(`${type} ${member}`),
        `${splitCamelCase(type).split(' ').slice(-2).join(' ')} ${member}`,
      ];
      return mistyped(forms[random(forms.length)].toLowerCase(), random);
    },
  };
}

function miniSearches(items: readonly string[]): Finder[] {
  const splitWords = (text: string): string[] => text.split(/[^\p{L}\p{N}]+/u);
  const tokenizers = [
    splitWords,
    (text: string) => [...new Set([...splitWords(text), ...splitWords(splitCamelCase(text))])],
    (text: string) => text.split(/[\s-]+/),
  ];
  return tokenizers.flatMap((tokenize) => {
    const index = new MiniSearch({ fields: ['text'], tokenize });
    index.addAll(items.map((text, id) => ({ id, text })));
    return [0.15, 0.3].map((fuzzy): Finder => {
      const prefix = (_: string, place: number, all: string[]): boolean => place === all.length - 1;
      return (query) => items[index.search(query, { prefix, fuzzy, maxFuzzy: 2, combineWith: 'AND' })[0]?.id];
    });
  });
}

/** uFuzzy breaks ties by the order of the list, so it is given the shortest items first. */
function uFuzzies(items: readonly string[]): Finder[] {
  const texts = [...items].sort((a, b) => a.length - b.length);
  return ([0, 1] as const).map((intraMode): Finder => {
    const finder = new uFuzzy({ intraMode, compare: () => 0 });
    return (query) => {
      const [found, info, order] = finder.search(texts, query, 3);
      return texts[info?.idx && order ? info.idx[order[0]] : (found?.[0] ?? -1)];
    };
  });
}

export function catalogues(): void {
  const row = table(
    'Typeahead: the wanted item first, with each peer at its best setting',
    'List',
    'Items',
    'Typeahead',
    'MiniSearch',
    'uFuzzy',
  );
  for (const { name, items, queryFor } of [debianPackages(), domMembers()]) {
    const random = seeded(21);
    const wanted = Array.from({ length: QUERY_COUNT }, () => items[random(items.length)]);
    const queries = wanted.map((item) => queryFor(item, random));
    const best = (finders: readonly Finder[]): string => {
      const counts = finders.map((find) => queries.filter((query, place) => find(query) === wanted[place]).length);
      return `${((100 * Math.max(...counts)) / QUERY_COUNT).toFixed(1)}%`;
    };
    const index = new Typeahead(items);
    row(
      name,
      whole(items.length),
      best([(query) => index.search(query)[0]?.item]),
      best(miniSearches(items)),
      best(uFuzzies(items)),
    );
  }
}
