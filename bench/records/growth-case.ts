// Builds one index in a process of its own, and prints the time and the memory that it took.

import { seeded, withEdits } from '../../scripts/data/seeded.js';
import { once, retained } from '../support/measure.js';
import { buildIndex, LETTERS, readCities } from './gazetteer.js';

const cities = readCities();
const random = seeded(4);
// Every size is made in the same way, so that the larger sets differ only in number.
const records = Array.from({ length: Number(process.argv[2]) }, (_, id) => {
  const { name, country, population } = cities[random(cities.length)];
  return { id, name: withEdits(random, name, 1, LETTERS), country, population };
});
const [[, first], bytes] = await retained(() => once(() => buildIndex(records)));
const later = [0, 1].map(() => {
  globalThis.gc?.();
  return once(() => buildIndex(records))[1];
});
console.log(JSON.stringify({ nanoseconds: Math.min(first, ...later), bytes }));
