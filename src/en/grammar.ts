import type { Dawg } from '../dawg/dawg.js';
import { type Grammar, isNumber } from '../dictionary/grammar.js';
import { decodeDawg } from '../io/decode.js';
import { fromBase64 } from '../text/base64.js';
import { VARIANTS } from './data.generated.js';

const PREFIX =
  /^(agro|anti|arch|astro|bi|bio|co|contra|counter|cyber|de|demi|dis|eco|electro|euro|ex|geo|hetero|homo|hydro|hyper|hypo|infra|inter|intra|macro|mega|meta|micro|mid|multi|nano|neo|neuro|non|omni|para|poly|post|pre|pro|proto|pseudo|quasi|re|retro|semi|socio|sub|supra|techno|tele|thermo|trans|tri|ultra|un|uni|afro|anglo|austro|franco|greco|indo|sino)$/i;
const SUFFIX = /^(esque|ish|ness|ify|ified|ism|ist|ward)$/i;

/** With an apostrophe and an s, these are nearly always slips: for `yours`, `does` or `those`. */
const NO_POSSESSIVE =
  /^(a|an|the|your|our|their|her|hers|his|its|my|you|we|they|them|me|him|us|this|these|those|whose|and|or|but|if|of|to|in|at|by|for|with|from|as|is|are|was|were|be|been|has|have|had|do|does|did|not|get|go|see|say|seem|know|give|tell|come|become|bring|contain|allow|exist|happen)$/i;
const ORDINAL = /^(\d*1\dth|(\d*[02-9])?(1st|2nd|3rd|[04-9]th))$/i;
/** Such as `U.S.A.` and `a.m.` */
const INITIALS = /^([a-z]\.){2,}$/i;

/** Turns most words away at once. */
const MAY_BE_DERIVED = /['.\d]|[A-Z]s$/;

const CONTRACTED: Readonly<Record<string, string>> = {
  "n't": 'not',
  "'m": 'am',
  "'re": 'are',
  "'ve": 'have',
  "'ll": 'will',
  "'d": 'would',
  "'s": 'is',
};
const CONTRACTION = /^(.+)(n't|'m|'re|'ve|'ll|'d)$|^(it|that|there|he|she|what|who|here)('s)$/;

let variants: Dawg | undefined;

export const ENGLISH_GRAMMAR: Grammar = {
  capitalMarks: 'names',
  derives(word, isListed) {
    if (!MAY_BE_DERIVED.test(word)) return false;
    if (isNumber(word) || ORDINAL.test(word) || INITIALS.test(word)) return true;
    const cut = word.lastIndexOf("'");
    if (cut <= 0) return /^[A-Z][A-Z\d]+s$/.test(word) && isListed(word.slice(0, -1));
    const [base, ending] = [word.slice(0, cut), word.slice(cut + 1)];
    if (base.includes("'") || !isListed(base)) return false;
    const isName = base[0] !== base[0].toLowerCase() && !isListed(base.toLowerCase());
    if (ending === '') return /s$/i.test(base);
    if (ending === 'll' || ending === 'd') return isName;
    const isPlural = !isName && /[^s]s$/i.test(base) && isListed(base.slice(0, -1));
    return (
      (ending === 's' || (ending === 'S' && base === base.toUpperCase())) && !isPlural && !NO_POSSESSIVE.test(base)
    );
  },
  isVariant(word) {
    variants ??= decodeDawg(fromBase64(VARIANTS));
    return variants.has(word);
  },
  halvesOf(word) {
    if (word === 'cannot') return ['can', 'not'];
    const [base, ending] = CONTRACTION.exec(word)?.slice(1).filter(Boolean) ?? [];
    return base === undefined ? undefined : [base === 'ca' ? 'can' : base === 'wo' ? 'will' : base, CONTRACTED[ending]];
  },
  isBoundForm: (part, isFirst, isLast) => (!isLast && PREFIX.test(part)) || (!isFirst && SUFFIX.test(part)),
};
