import type { GrammarRules } from '../dictionary/list-grammar.js';

const familiesIn = (text: string): string[] => text.trim().split(/,\s+/);

/**
 * The common irregular verbs with their past forms, and nouns with their plurals. A word listed alone does not change.
 */
export const IRREGULARS: GrammarRules['irregulars'] = [
  [
    ['ed', 'd'],
    familiesIn(`
    arise arose arisen, awake awoke, bear bore born, beat, become became, begin began begun, bend bent, bet,
    bind bound, bite bit bitten, bleed bled, blow blew blown, break broke broken, breed bred, bring brought,
    broadcast, build built, burst, buy bought, cast, catch caught, choose chose chosen, cling clung, come came,
    cost, creep crept, cut, deal dealt, dig dug, draw drew drawn, drink drank drunk, drive drove driven,
    eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled, fling flung,
    fly flew flown, forbid forbade forbidden, forget forgot forgotten, forgive forgave forgiven,
    freeze froze frozen, get got, give gave given, go went gone, grind ground, grow grew grown, hear heard,
    hide hid hidden, hit, hold held, hurt, keep kept, know knew known, lay laid, lead led, leave left, lend lent,
    let, lose lost, make made, mean meant, meet met, mislead misled, mistake mistook mistaken, overcome overcame,
    override overrode overridden, overwrite overwrote overwritten, pay paid, put, quit, read, rebuild rebuilt,
    reset, rewrite rewrote rewritten, ride rode ridden, rise rose risen, run ran, say said, see saw seen,
    seek sought, sell sold, send sent, set, shake shook shaken, shed, shoot shot, show shown, shrink shrank shrunk,
    shut, sing sang sung, sink sank sunk, sit sat, sleep slept, slide slid, speak spoke spoken, spend spent,
    spin spun, split, spread, spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung,
    strike struck, swear swore sworn, sweep swept, swim swam swum, swing swung, take took taken, teach taught,
    tear tore torn, tell told, think thought, throw threw thrown, understand understood,
    undertake undertook undertaken, upset, wake woke woken, wear wore worn, weep wept, win won,
    withdraw withdrew withdrawn, write wrote written`),
  ],
  [
    ['s', 'es'],
    familiesIn(`
    analysis analyses, calf calves, child children, crisis crises, criterion criteria, deer, foot feet, goose geese,
    half halves, hypothesis hypotheses, knife knives, leaf leaves, life lives, loaf loaves, man men, mouse mice,
    ox oxen, phenomenon phenomena, self selves, sheep, shelf shelves, thief thieves, tooth teeth, wife wives,
    wolf wolves, woman women`),
  ],
];
