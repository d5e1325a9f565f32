import assert from 'node:assert/strict';
import { Speller } from '../../../src/spell/index.js';
import { assertVerdicts, bothForms, sourceOf } from '../../support/hunspell.js';
import { naiveChecker } from '../../support/naive-hunspell.js';
import { randomDictionary } from '../../support/random-hunspell.js';
import { suite } from '../../support/suite.js';

const HUNGARIAN =
  'LANG hu_HU|COMPOUNDFLAG Y|COMPOUNDWORDMAX 2|COMPOUNDSYLLABLE 4 aeiou|COMPOUNDROOT y|COMPOUNDPERMITFLAG @';

/** What holds, the affix file, the entries, the right words and the wrong ones. */
const CASES = [
  [
    'a prefix and a suffix can share a flag',
    'PFX E 0 re .|SFX E 0 s .',
    'load/E',
    'load loads reload reloads',
    'rereload',
  ],
  [
    'numbers are whole flags',
    'FLAG num|PFX 1 0 un/3 .|SFX 2 0 s .|SFX 3 0 ing .|SFX 23 0 zzz .',
    'do/1,2',
    'undoing undos',
    'undozzz doing',
  ],
  ['a form has two suffixes at most', 'SFX A 0 a/B .|SFX B 0 b/C .|SFX C 0 c .', 'foo/A', 'fooa fooab', 'fooabc foob'],
  ['a second suffix can strip into the stem', 'SFX A 0 e/B .|SFX B pe ffe lpe', 'help/A gap/A', 'helffe', 'gaffe'],
  ['blanks after an option change nothing', 'FLAG long \t|NEEDAFFIX Xx\t|SFX Aa 0 s .', 'pant/XxAa', 'pants', 'pant'],
  ['flags can be characters', 'FLAG UTF-8|SFX é 0 s .|SFX è 0 x .', 'cat/é', 'cats', 'catx'],
  ['by default a flag is a byte', 'SFX é 0 s .|SFX Ж 0 x .', 'cat/è', 'cats', 'catx'],
  ['aliases stand for flags', 'AF S|AF SU|SFX S 0 s .|PFX U 0 un/1 .', 'tie/2 lie/1', 'unties lies', 'unlie'],
  ['a whole stem is stripped only by leave', 'SFX A go went go', 'go/A forgo/A', 'forwent', 'went'],
  ['FULLSTRIP gives that leave', 'FULLSTRIP|SFX A go went go|PFX B am be am', 'go/A am/B', 'went be', 'gowent'],
  [
    'a circumfix needs both halves',
    'CIRCUMFIX X|PFX G 0 ge/X .|SFX T en t/X en',
    'machen/GT',
    'gemacht',
    'macht gemachen',
  ],
  [
    'prefixes can come in twos',
    'COMPLEXPREFIXES|PFX A 0 re/B [^x]|PFX B 0 un r|SFX S 0 s .',
    'do/AS xy/A',
    'unredo redos',
    'undo rexy',
  ],
  [
    'a forbidden entry outweighs a derived form',
    'FORBIDDENWORD !|SFX S 0 s .',
    'man/S mans/! Ass/! ass',
    'man ass',
    'mans Mans Ass',
  ],
  ['a warning can forbid', 'WARN w|FORBIDWARN|SFX S 0 s .', 'thee/wS the', 'the', 'thee thees Thee'],
  [
    'capitals match any case',
    "SFX S 0 's .|PFX L 0 l' .",
    'McCoy/S NATO/S Inde/L cat',
    "MCCOY'S NATO'S L'INDE Cat CAT",
    "Mccoy Nato's cAt inde",
  ],
  ['a sentence can start with a word in mixed case', 'KEEPCASE k', 'eMail mHz/k', 'EMail', 'MHz Email'],
  ['a word can keep its case', 'KEEPCASE k', 'kg/k Dr./k', 'kg Dr.', 'Kg KG DR.'],
  [
    'SS stands for ß',
    'CHECKSHARPS|KEEPCASE k',
    'Maßstab süß/k Paß.',
    'MASSSTAB MAẞSTAB Süß SÜSS PASS.',
    'Massstab SÜß',
  ],
  ['Turkish has two letters I', 'LANG tr_TR', 'ılık iyi', 'ILIK İyi İYİ', 'Iyi İLİK'],
  ['elsewhere İ is no capital of i', '', 'ice İzmir', 'İZMİR ICE', 'İce'],
  [
    'input is converted, at the ends of a word if anchored',
    'ICONV ﬁ fi|ICONV _x z|ICONV x_ y|IGNORE ·',
    'fin zaxy a·b',
    'ﬁn xaxx ab a··b',
    'xazx',
  ],
  ['numbers and full stops pass', '', 'etc. cat', '12 1,5-2.0 ٣٤ etc. cat... ...', 'etc 1..2 2cat'],
  [
    'words are broken at hyphens',
    'FORBIDDENWORD !',
    'tea pot e-mail tea-tea/!',
    'tea-pot -tea pot- e-mail-pot TEA-POT',
    'tea-tea - tea-pox',
  ],
  ['breaks can be chosen', 'BREAK /|BREAK ^ex-', 'tea pot', 'tea/pot ex-tea', `tea-pot pot/ ${'tea/'.repeat(10)}pot`],
  [
    'parts have their places',
    'COMPOUNDBEGIN b|COMPOUNDMIDDLE m|COMPOUNDEND e',
    'sun/b flower/me oil/e',
    'sunoil sunfloweroil',
    'flowersun sunoilflower floweroil',
  ],
  [
    'a linking suffix stays inside',
    'COMPOUNDFLAG c|COMPOUNDPERMITFLAG p|ONLYINCOMPOUND o|SFX L 0 s/po .|SFX P 0 en .',
    'amt/cLP zeit/cP',
    'amtszeit amtszeiten',
    'amts zeitamts amtenzeit',
  ],
  ['a part has a least length', 'COMPOUNDFLAG c|COMPOUNDMIN 2', 'a/c 😀😀/c 😀/c ox/c', 'ox😀😀', 'oxa ox😀'],
  [
    'parts are counted',
    'COMPOUNDFLAG c|COMPOUNDWORDMAX 3|COMPOUNDROOT r',
    'one/c twofold/cr',
    'oneoneone onetwofold',
    'oneoneoneone twofoldtwofold',
  ],
  [
    'a stem is not repeated',
    'COMPOUNDFLAG c|CHECKCOMPOUNDDUP|SFX S a or a',
    'gata/cS gatan/c',
    'gatagatan',
    'gatagata gatagator',
  ],
  ['a boundary has no capital', 'COMPOUNDFLAG c|CHECKCOMPOUNDCASE', 'tea/c Pot/c -Cup/c', 'Pottea tea-Cup', 'teaPot'],
  [
    'three letters become two',
    'COMPOUNDFLAG c|CHECKCOMPOUNDTRIPLE|SIMPLIFIEDTRIPLE',
    'buss/c stopp/c',
    'busstopp',
    'bussstopp',
  ],
  [
    'patterns forbid joints',
    'COMPOUNDFLAG c|COMPOUNDPERMITFLAG p|CHECKCOMPOUNDPATTERN a a.t|CHECKCOMPOUNDPATTERN 0/x /y|SFX S 0 s/p .',
    'tea/c art/c air/c dog/cxS den/cy',
    'teaair dogsden',
    'teaart dogden',
  ],
  [
    'a pattern can fuse a boundary',
    'COMPOUNDFLAG c|COMPOUNDMIN 2|CHECKCOMPOUNDPATTERN a/x u o',
    'maha/cx gata/c udaya/c',
    'mahodaya gataudaya',
    'mahaudaya gatodaya',
  ],
  [
    'a pattern that asks for a bare stem fuses nothing',
    'COMPOUNDFLAG c|CHECKCOMPOUNDPATTERN 0 d y',
    'cat/c dog/c',
    'dogcat',
    'catdog catyog',
  ],
  [
    'a compound is no misspelling of a form',
    'COMPOUNDFLAG c|CHECKCOMPOUNDREP|REP ee ea',
    'see/c son/c ice/c cream/c season ice_cream',
    'sonsee creamice',
    'seeson sonseeson icecream icecreamson',
  ],
  [
    'three parts are no typo of a form',
    'COMPOUNDFLAG c|TRY x',
    'one/c two/c six/c onetwosixx onetwoo',
    'onetwo twoonesix',
    'onetwosix',
  ],
  [
    'a last part can ask for a capital',
    'COMPOUNDFLAG c|FORCEUCASE u',
    'kerk/c straat/cu',
    'Kerkstraat straatkerk',
    'kerkstraat',
  ],
  [
    'a word can be kept out of compounds',
    'COMPOUNDFLAG c|COMPOUNDFORBIDFLAG z|PFX U 0 un/z .',
    'tie/cU dye/cz',
    'tiedye',
    'untiedye dyetie',
  ],
  [
    'rules order the parts',
    'FLAG long|BREAK /|COMPOUNDMIN 1|COMPOUNDRULE (dd)*(dd)(hh)?(ee)|SFX Ss 0 s .',
    '1/dd -/hh th/eeSs',
    '1th 111-ths',
    '-th 1--th thth',
  ],
  [
    'Hungarian counts syllables, less the inflection',
    `${HUNGARIAN}|SFX K 0 nak .|SFX D 0 as/K .`,
    'viz/YKD fal/YKD alma/Y kapu/YK',
    'vizfalkapu vizfalkapunak almakapu',
    'almafalkapu almavizfalas',
  ],
  [
    'Hungarian allows more before a dash',
    `${HUNGARIAN}|SFX O 0 o/Y .`,
    'alma/Y kapu/Y forr/O hideg/F viz/Y',
    'almavizkapu-viz hidegviz-kapu forroviz-',
    'almavizkapu hidegviz forroviz',
  ],
  ['a word of 300 bytes is wrong', 'COMPOUNDFLAG c', 'äää/c', 'ä'.repeat(147), 'ä'.repeat(150)],
];

suite('the rules of a Hunspell dictionary', (test) => {
  for (const [title, options, entries, right, wrong] of CASES) {
    test(title, () => assertVerdicts(sourceOf(options, entries), right, wrong));
  }

  for (const topics of [[], ['special'], ['compounds'], ['compounds', 'special'], ['rules']]) {
    test(`random dictionaries agree with the slow twin: ${topics.join(' and ') || 'affixes'}`, () => {
      const verdicts = { true: 0, false: 0 };
      for (let seed = 0; seed < 60 * Number(process.env.TEST_EFFORT ?? 1); seed++) {
        const { model, words, ...source } = randomDictionary(seed, topics);
        const naive = naiveChecker(model);
        const spellers = bothForms(source).map((dictionary) => new Speller(dictionary));
        for (const word of words) {
          const expected = naive(word);
          if (expected === undefined) continue;
          verdicts[expected]++;
          for (const speller of spellers)
            assert.equal(speller.check(word), expected, `${word}\n${source.aff}${source.dic}`);
        }
      }
      assert.ok(verdicts.true > 200 && verdicts.false > 200, JSON.stringify(verdicts));
    });
  }
});
