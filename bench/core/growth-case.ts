// Streams one source through DawgBuilder in a process of its own: a file of sorted words, or a number to generate.
import { createReadStream } from 'node:fs';
import { DawgBuilder, decodeDawg, encodeDawg } from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';
import { typos } from '../support/lists.js';
import { once, peakResidentBytes, race, raceOver } from '../support/measure.js';

/** Times are in nanoseconds. */
export interface Growth {
  readonly words: number;
  readonly arcs: number;
  readonly build: number;
  readonly reverse: number;
  /** How far the resident memory rose during both. */
  readonly peakBytes: number;
  readonly load: number;
  readonly lookups: number[];
}

async function* linesIn(path: string): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of createReadStream(path, 'utf8')) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() as string;
    yield lines;
  }
}

/** Nine random letters, in order. They share far fewer endings than the words of a language. */
function* generate(count: number): Generator<string[]> {
  const random = seeded(3);
  const gap = Math.floor(26 ** 9 / count);
  const letter = (number: number, place: number): number => 97 + (Math.floor(number / 26 ** (8 - place)) % 26);
  for (let start = 0; start < count; start += 1000) {
    const numbers = Array.from({ length: 1000 }, (_, index) => (start + index) * gap + random(gap));
    yield numbers.map((number) =>
      String.fromCharCode(...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((place) => letter(number, place))),
    );
  }
}

const source = process.argv[2];
const startBytes = process.memoryUsage.rss();
const builder = new DawgBuilder();
let adding = 0;
for await (const batch of /^\d+$/.test(source) ? generate(Number(source)) : linesIn(source)) {
  adding += once(() => {
    for (const word of batch) builder.add(word);
  })[1];
}
const [plain, finishing] = once(() => builder.finish({ reverseIndex: false }));
const [dawg, reverse] = once(() => plain.withReverseIndex());
const peakBytes = peakResidentBytes() - startBytes;

const bytes = encodeDawg(dawg);
// Asking for the reverse index has it decoded too.
const [load] = await race(() => decodeDawg(bytes).hasReverseIndex);
const queries = typos(
  Array.from({ length: 5000 }, (_, index) => dawg.at(Math.floor((index * dawg.size) / 5000)) as string),
  5000,
);
const lookups = await raceOver(
  queries,
  (query) => dawg.fuzzy(query, 1),
  (query) => dawg.fuzzy(query, 2),
);
const growth: Growth = {
  words: dawg.size,
  arcs: dawg.arcCount,
  build: adding + finishing,
  reverse,
  peakBytes,
  load,
  lookups,
};
console.log(JSON.stringify(growth));
