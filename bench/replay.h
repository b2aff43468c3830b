/* What the actions of bench/sql's grammar call. */
#ifndef REPLAY_H
#define REPLAY_H

#include <stdbool.h>

#define YYSTYPE unsigned long

extern unsigned long replay_tally;
extern bool replay_is_watching;
void replay_note_action(void);
int yylex(void);
void yyerror(const char *message);

static inline unsigned long replay_reduce(unsigned long rule, unsigned long first) {
  if (replay_is_watching)
    replay_note_action();
  replay_tally = replay_tally * 33 + rule;
  return first + rule;
}

#endif
