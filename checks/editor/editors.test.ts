// Drives the built command line from Emacs, and compares it with hunspell -a. Both must be on PATH.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import german from 'dictionary-de';
import english from 'dictionary-en';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';

const PROGRAM = resolve('dist/cli/main.js');

function newHome() {
  const path = folderWith({
    'de_DE.aff': german.aff,
    'de_DE.dic': german.dic,
    'en_XX.aff': english.aff,
    'en_XX.dic': english.dic,
  });
  return { path, env: { PATH: process.env.PATH, HOME: path(), DICPATH: path(), LANG: 'C.UTF-8' } };
}

/** Runs Lisp in a buffer with this text, and gives the words that are then underlined, and the first line. */
function inEmacs(text, lisp, { env } = newHome()) {
  const program = `(progn (setq ispell-program-name "${PROGRAM}") (require 'flyspell)
    (switch-to-buffer "draft") (text-mode) (insert (getenv "TEXT")) (goto-char (point-min))
    ${lisp}
    (dolist (overlay (sort (overlays-in (point-min) (point-max)) (lambda (a b) (< (overlay-start a) (overlay-start b)))))
      (when (flyspell-overlay-p overlay) (princ (format "%s " (buffer-substring (overlay-start overlay) (overlay-end overlay))))))
    (goto-char (point-min)) (princ (format "| %s" (buffer-substring (point) (line-end-position)))))`;
  const options = { env: { ...env, TEXT: text }, encoding: 'utf8', timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync('emacs', ['-Q', '--batch', '--eval', program], options);
  assert.equal(status, 0, stderr);
  return stdout;
}

const CHECK = '(flyspell-mode 1) (flyspell-buffer)';

suite('Emacs, with only ispell-program-name set', (test) => {
  test('flyspell marks a short buffer word by word, and a long one at once', () => {
    const line = "We recieve it, and it isn't wrnog.";
    assert.equal(inEmacs(line, CHECK), `recieve wrnog | ${line}`);
    assert.equal(
      inEmacs(`${line}\n${'This line is fine.\n'.repeat(300)}The secnod.`, CHECK),
      `recieve wrnog secnod | ${line}`,
    );
  });

  test('a word is corrected', () => {
    assert.equal(inEmacs('recieve it', `${CHECK} (flyspell-auto-correct-word)`), '| receive it');
  });

  test('a word is added, and is known the next time', () => {
    const home = newHome();
    inEmacs(
      'zorvath',
      `${CHECK} (flyspell-do-correct 'save nil "zorvath" (point) 1 8 (point)) (ispell-send-string "cat\\n") (ispell-accept-output 10)`,
      home,
    );
    assert.equal(readFileSync(home.path('.hunspell_en_US'), 'utf8'), 'zorvath\n');
    assert.equal(inEmacs('zorvath wrnog', CHECK, home), 'wrnog | zorvath wrnog');
  });

  test('German works', () => {
    const lisp = `(ispell-change-dictionary "de_DE") ${CHECK} (flyspell-auto-correct-word)`;
    assert.equal(inEmacs('Grösße der Haustür ist nciht schön', lisp), 'nciht | Größe der Haustür ist nciht schön');
  });
});

suite('beside hunspell -a', (test) => {
  test('the transcripts agree, but for the suggestions and for how a right word was found', () => {
    const talks = {
      en_XX:
        'The cats recieve it\n\n^*a wrnog one\n!\n^fine, but secnod\n%\n@zorb\nzorb\n*Blort\nBlort blort\n-\n^the end\n',
      de_DE: '^Die Tür ist nciht schön, aber größr\n',
    };
    for (const [name, input] of Object.entries(talks)) {
      const [ours, theirs] = [PROGRAM, 'hunspell'].map((program) =>
        execFileSync(
          program,
          ['-a', '', '-d', name, '-i', 'UTF-8'].filter((arg) => arg || program === PROGRAM),
          { input, env: newHome().env, encoding: 'utf8' },
        )
          .replace(/\).*/, ')')
          .replace(/^(\+ .*|-)$/gm, '*')
          .replace(/^& (\S+) \d+ (\d+):.*/gm, '# $1 $2'),
      );
      assert.equal(ours, theirs);
    }
  });
});
