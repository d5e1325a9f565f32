// Answers questions with libhunspell, a line for a line. Its own command cuts words by rules of its own.
//   !STEM   loads STEM.aff and STEM.dic
//   ?WORD   prints 1 if the word is right, and 0 if not
#include <hunspell/hunspell.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  static char line[8192], aff[8200], dic[8200];
  Hunhandle *speller = NULL;
  while (fgets(line, sizeof line, stdin)) {
    line[strcspn(line, "\n")] = 0;
    if (line[0] == '?') {
      puts(Hunspell_spell(speller, line + 1) ? "1" : "0");
      continue;
    }
    if (speller) Hunspell_destroy(speller);
    snprintf(aff, sizeof aff, "%s.aff", line + 1);
    snprintf(dic, sizeof dic, "%s.dic", line + 1);
    speller = Hunspell_create(aff, dic);
  }
  return 0;
}
