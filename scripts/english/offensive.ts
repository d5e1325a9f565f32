import { cuss } from 'cuss';

// Both lists are model-labelled.

/** `cuss` is sure that these are profane, but their usual meaning is harmless. */
const HARMLESS = `barf beanbag beanbags bong boonies booty bung chug chugs chunky clansman clansmen clanswoman clanswomen cockfight cocky
  diddle dipstick dope dumb flange gables gangsta geezer hajji hajjis hobo hoes idiot jeez jig jigger jiggers jigs kumquat limy looser loser
  mams muff niggle niggled niggles niggling nip pansies pansy piker puke reefer rigger sissy slave sooty spit spunky stringer stupid sucker
  tang tinker tinkers triplex vomit welfare whacker whiz whop yank yanks`;

/** `cuss` is unsure of these or lacks them, and none is a welcome answer to an innocent typo. */
const ALSO_OFFENSIVE = `anal anus arse arsed bastard bitch bitched boob clit clitoris cock coon dick dildo douche douchebag dyke fag horny
  jap nigger penis porn porno pussy rape raped raping rapist semen shag shagged skank spastic tit tranny trannies turd vagina whored
  whoring whorish whoreish`;

/** The slurs and obscenities among `words`, with their plurals and possessives. */
export function offensiveAmong(words: ReadonlySet<string>): string[] {
  const harmless = new Set(HARMLESS.split(/\s+/));
  const stems = [
    ...Object.keys(cuss).filter((word) => cuss[word] === 2 && !harmless.has(word)),
    ...ALSO_OFFENSIVE.split(/\s+/),
  ];
  const forms = stems.flatMap((stem) => [stem, `${stem}'s`, stem + (/(s|ch|sh|x)$/.test(stem) ? 'es' : 's')]);
  const lower = new Set(Array.from(words, (word) => word.toLowerCase()));
  // An acronym or a name that happens to be listed is left alone, unless it has no other meaning.
  return forms.filter(
    (form) => !harmless.has(form) && (words.has(form) || (lower.has(form) && /^(jap|negro)/.test(form))),
  );
}
