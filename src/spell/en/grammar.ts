import type { GrammarRules } from '../dictionary/list-grammar.js';
import { IRREGULARS } from './irregulars.js';

const wordsIn = (text: string): string[] => text.trim().split(/\s+/);

export const ENGLISH_GRAMMAR: GrammarRules = {
  prefixes: wordsIn(`
    agro anti arch astro bi bio co contra counter cyber de demi dis eco electro euro ex geo hetero homo hydro hyper
    hypo infra inter intra macro mega meta micro mid multi nano neo neuro non omni para poly post pre pro proto
    pseudo quasi re retro semi socio sub supra techno tele thermo trans tri ultra un uni afro anglo austro franco
    greco indo sino`),
  suffixes: wordsIn('esque ish ness ify ified ism ist ward'),
  ordinals: [
    ['11', 'th'],
    ['12', 'th'],
    ['13', 'th'],
    ['1', 'st'],
    ['2', 'nd'],
    ['3', 'rd'],
    ['', 'th'],
  ],
  pluralLetter: 's',
  // With an apostrophe and an s, these are nearly always typos for words such as `yours`, `does` or `those`.
  noPossessive: wordsIn(`
    a an the your our their her hers his its my you we they them me him us this these those whose and or but if of
    to in at by for with from as is are was were be been has have had do does did not get go see say seem know give
    tell come become bring contain allow exist happen`),
  afterNames: ['ll', 'd'],
  contractions: [
    ["n't", 'not', []],
    ["'m", 'am', []],
    ["'re", 'are', []],
    ["'ve", 'have', []],
    ["'ll", 'will', []],
    ["'d", 'would', []],
    ["'s", 'is', wordsIn('it that there he she what who here')],
  ],
  irregularContractions: [
    ['cannot', 'can', 'not'],
    ["can't", 'can', 'not'],
    ["won't", 'will', 'not'],
  ],
  irregulars: IRREGULARS,
};
