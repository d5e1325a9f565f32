// Answers questions with libhunspell, a line for a line. Its own command cuts words by rules of its own.
//   !STEM         loads STEM.aff and STEM.dic
//   +WORD/MODEL   adds a word that inflects like a model
//   ?WORD         prints 1 if the word is right, 0 if not, and - if the library gives no answer
// Under some random dictionaries the library never returns. Such a dictionary is left as it is, and gets no more answers.
#include <hunspell/hunspell.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/time.h>

static sigjmp_buf gave_up;
static Hunhandle *speller;

static void give_up(int signal) { siglongjmp(gave_up, signal); }

static void allow(long microseconds) { setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, 0}, {0, microseconds}}, NULL); }

static const char *answer(const char *word) {
  if (!speller) return "-";
  if (sigsetjmp(gave_up, 1)) {
    speller = NULL;
    return "-";
  }
  allow(100000);
  int is_right = Hunspell_spell(speller, word);
  allow(0);
  return is_right ? "1" : "0";
}

int main(void) {
  static char line[8192], aff[8200], dic[8200];
  signal(SIGVTALRM, give_up);
  while (fgets(line, sizeof line, stdin)) {
    line[strcspn(line, "\n")] = 0;
    if (line[0] == '?') {
      puts(answer(line + 1));
      continue;
    }
    if (line[0] == '+') {
      char *slash = strchr(line, '/');
      *slash = 0;
      if (speller) Hunspell_add_with_affix(speller, line + 1, slash + 1);
      continue;
    }
    if (speller) Hunspell_destroy(speller);
    snprintf(aff, sizeof aff, "%s.aff", line + 1);
    snprintf(dic, sizeof dic, "%s.dic", line + 1);
    speller = Hunspell_create(aff, dic);
  }
  return 0;
}
