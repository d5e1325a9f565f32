import type { EditCosts } from '../error-model/edit-costs.js';
import { ENGLISH_RULES } from './rules.js';

/**
 * Groups of spellings that English gives to one sound. They are written by hand, because the lists that the rules are
 * learned from have few words that are spelled wholly by ear.
 */
const SOUNDS: string[] = [
  'f ph gh',
  'c k ck ch q qu',
  'c s sc z',
  '^s ^ps',
  's st sw',
  'j g dg ge gi di d',
  'sh ch ti ci si sci sch ce',
  'sh zh s',
  'ch tch t ti',
  'x ks cks cs cc xc gz xh',
  'qu kw cw cqu',
  '^n ^kn ^pn',
  'n gn',
  'm mb mn',
  'r wr rh',
  'w wh',
  '^h ^wh',
  't ght bt pt',
  't$ ed$',
  'g gu gh',
  'a ai ay ei ey eigh aigh',
  'e ee ea ie ei eo i y ey',
  'i y ie igh eigh ui',
  'o oa ow oe ough eau',
  'u oo ou ew ue ui eu ough yu yoo eau',
  'o a au aw augh ough',
  'ow ou ough',
  'oi oy',
  'a e i o u',
  'er ar or ur ir re our ure ear',
  'le el al il ol ul',
  'un on an en in ion ian ain',
  'us ous is es',
  'uf of ough',
  'ij age ege idge',
  'e _',
];

/**
 * The edit costs of English. `sound` is above its default, since the common respellings have learned rules of their
 * own.
 */
export const ENGLISH_COSTS: EditCosts = { sound: 8, sounds: SOUNDS, rules: ENGLISH_RULES };
