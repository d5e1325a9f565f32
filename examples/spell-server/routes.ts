import type { IncomingMessage } from 'node:http';
import { DocumentChecker, type Syntax } from 'lexomaton/documents';
import type { Misspelling, Speller } from 'lexomaton/spell';
import { type Given, parametersOf, Refusal } from './request.js';
import type { Spellers } from './spellers.js';

/** Suggesting costs far more than checking, so only the first misspellings of a text get suggestions. */
const MAX_SUGGESTED = 200;
const MAX_LIMIT = 20;
const MAX_OWN_WORDS = 10_000;
/** The forms of these words are worked out again each time that a user's words are loaded. */
const MAX_WORDS_WITH_MODELS = 500;

type Route = readonly [parameters: readonly (keyof Given)[], answer: (given: Given, spellers: Spellers) => unknown];

function needed(given: Given, name: keyof Given): string {
  if (given[name] === undefined) throw new Refusal(400, `Give the parameter ${name}.`);
  return given[name];
}

function limitIn({ limit = '5' }: Given): number {
  if (!/^\d+$/.test(limit) || Number(limit) > MAX_LIMIT)
    throw new Refusal(400, `limit must be from 0 to ${MAX_LIMIT}.`);
  return Number(limit);
}

const spellerFor = ({ lang = 'en', user }: Given, spellers: Spellers): Speller => spellers.of(lang, user);

/** With no `syntax`, a text is checked as plain prose, in which software terms are not accepted. */
function misspellingsIn({ text = '', syntax }: Given, speller: Speller): Misspelling[] {
  if (syntax === undefined) return speller.checkText(text);
  try {
    return new DocumentChecker(speller).check(text, { syntax: syntax as Syntax, limit: 0 });
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(400, error.message) : error;
  }
}

function suggest(given: Given, spellers: Spellers): unknown {
  const [word, speller] = [needed(given, 'word'), spellerFor(given, spellers)];
  return { word, correct: speller.check(word), suggestions: speller.suggest(word, { limit: limitIn(given) }) };
}

function check(given: Given, spellers: Spellers): unknown {
  const [text, limit, speller] = [given.text ?? '', limitIn(given), spellerFor(given, spellers)];
  return misspellingsIn(given, speller).map((found, index) => {
    const options = { limit, before: text.slice(0, found.start), after: text.slice(found.end) };
    return index < MAX_SUGGESTED ? { ...found, suggestions: speller.suggest(found.word, options) } : found;
  });
}

function correct(given: Given, spellers: Spellers): unknown {
  const [text, speller] = [given.text ?? '', spellerFor(given, spellers)];
  if (misspellingsIn(given, speller).length > MAX_SUGGESTED)
    throw new Refusal(413, `Send at most ${MAX_SUGGESTED} misspellings.`);
  const syntax = given.syntax as Syntax | undefined;
  return syntax === undefined ? speller.correct(text) : new DocumentChecker(speller).correct(text, { syntax });
}

const correctQuery = (given: Given, spellers: Spellers): unknown =>
  spellerFor(given, spellers).correctQuery(needed(given, 'query'));

function wordsOf(speller: Speller): unknown {
  const { added, like } = speller.exportUserWords();
  return { words: added, like };
}

function addWord(speller: Speller, word: string, like: string | undefined): void {
  try {
    speller.add(word, { like });
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(400, error.message) : error;
  }
  const own = speller.exportUserWords();
  if (own.added.length > MAX_OWN_WORDS) throw new Refusal(413, `A user has at most ${MAX_OWN_WORDS} words.`);
  if (Object.keys(own.like ?? {}).length > MAX_WORDS_WITH_MODELS)
    throw new Refusal(413, `A user has at most ${MAX_WORDS_WITH_MODELS} words with like.`);
}

function changeWords(method: 'add' | 'forget'): Route[1] {
  return (given, spellers) => {
    const word = needed(given, 'word');
    if (/^\p{Default_Ignorable_Code_Point}+$/u.test(word))
      throw new Refusal(400, 'word must have more than invisible characters.');
    const change = (speller: Speller): unknown =>
      method === 'add' ? addWord(speller, word, given.like) : speller.forget(word);
    return wordsOf(spellers.change(given.lang ?? 'en', needed(given, 'user'), change));
  };
}

const ROUTES = new Map<string, Route>([
  ['GET /languages', [[], (_, spellers) => [...spellers.languages.keys()]]],
  ['GET /suggest', [['word', 'lang', 'user', 'limit'], suggest]],
  ['POST /check', [['text', 'syntax', 'lang', 'user', 'limit'], check]],
  ['POST /correct', [['text', 'syntax', 'lang', 'user'], correct]],
  ['GET /correct-query', [['query', 'lang', 'user'], correctQuery]],
  [
    'GET /words',
    [['lang', 'user'], (given, spellers) => wordsOf(spellers.of(given.lang ?? 'en', needed(given, 'user')))],
  ],
  ['PUT /words', [['word', 'like', 'lang', 'user'], changeWords('add')]],
  ['DELETE /words', [['word', 'lang', 'user'], changeWords('forget')]],
]);

export async function answer(request: IncomingMessage, spellers: Spellers): Promise<unknown> {
  const [path, query = ''] = (request.url ?? '').split(/\?(.*)/);
  const route = ROUTES.get(`${request.method} ${path}`);
  if (route === undefined) throw new Refusal(404, `Try one of: ${[...ROUTES.keys()].join(', ')}.`);
  return route[1](await parametersOf(request, query, route[0]), spellers);
}
