/* The text of conflicts under each resolution, whatever the machine would make of these grammars. */
#include "base/text.h"
#include "explain/conflicts/conflict_report.h"
#include "explain/wording.h"
#include "tests/unit/harness.h"
#include "tests/unit/printed.h"
#include "tests/unit/random_grammar.h"

#include <string.h>

typedef struct {
  const char *grammar;
  Resolution first, others; /* of its conflicts */
  const char *flag;
  FallbackPolicy policy;
  uint32_t most_shown;
} Run;

/* Leaves out the file's name and the source lines, and without notes, ends with the verdict. */
static const char *report(Run run, bool has_notes) {
  const Analysis *analysis = analysis_run(test_arena(), grammar_from_text(test_arena(), run.grammar));
  const ConflictVector conflicts = conflicts_find(test_arena(), analysis);
  for (uint32_t i = 0; i < conflicts.count; i++) {
    conflicts.items[i].resolution = i ? run.others : run.first;
    conflicts.items[i].needs_earley = conflicts.items[i].resolution == RESOLUTION_FALLBACK;
  }
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  ck_assert(!run.flag || diagnostics_apply_flag(diagnostics, run.flag));
  report_conflicts(diagnostics, analysis, &conflicts, run.policy, run.most_shown);
  Text text = {.arena = test_arena()};
  for (const char *line = printed(diagnostics); *line; line = strchr(line, '\n') + 1) {
    const char *start = strncmp(line, "g.gram:", strlen("g.gram:")) == 0 ? line + strlen("g.gram:") : line;
    const bool is_source = line[strspn(line, " 0123456789")] == '|';
    const bool is_note = *line == ' ' || (start != line && start[strspn(start, "0123456789: ")] == 'n');
    if (!is_source && (has_notes || !is_note))
      text_add_bytes(&text, start, strcspn(start, "\n") + 1);
  }
  text_add(&text, has_notes ? "" : word_verdict(test_arena(), analysis->grammar, &conflicts));
  return text_string(&text);
}

static const struct {
  Resolution resolution;
  const char *grammar, *expected;
} explained[] = {
    {RESOLUTION_FALLBACK, "e : e '+' e | e '*' e | 'n' ;",
     "1:5: warning: left-recursion conflict in 'e' on 'n': rule 1, rule 2 or rule 3 [-Wfallback]\n"
     "1:5: note: rule 1 is left-recursive: e -> e\n"
     "    example: • 'n' '+' 'n'\n"
     "1:15: note: rule 2 is left-recursive: e -> e\n"
     "    example: • 'n' '*' 'n'\n"
     "1:25: note: rule 3 can start with 'n'\n"
     "    example: • 'n'\n"
     "  note: the grammar is ambiguous: 'n' '*' 'n' '+' 'n' has two trees\n"
     "    (e (e (e 'n') '*' (e 'n')) '+' (e 'n'))\n"
     "    (e (e 'n') '*' (e (e 'n') '+' (e 'n')))\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: declare a precedence, such as `%left '+' '*'`, with one line for each level, loosest "
     "first\n"},
    {RESOLUTION_FALLBACK, "e : e op e | 'n' ; op : '+' | '-' ;",
     "1:5: warning: left-recursion conflict in 'e' on 'n': rule 1 or rule 2 [-Wfallback]\n"
     "1:5: note: rule 1 is left-recursive: e -> e\n"
     "    example: • 'n' '+' 'n'\n"
     "1:14: note: rule 2 can start with 'n'\n"
     "    example: • 'n'\n"
     "  note: the grammar is ambiguous: 'n' '+' 'n' '+' 'n' has two trees\n"
     "    (e (e (e 'n') (op '+') (e 'n')) (op '+') (e 'n'))\n"
     "    (e (e 'n') (op '+') (e (e 'n') (op '+') (e 'n')))\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: replace rule 1 with one for each operator of 'op', and declare those with %left\n"},
    {RESOLUTION_FALLBACK, "s : 'a' s 'a' | ;",
     "1:5: warning: first-follow conflict in 's' on 'a': rule 1 or rule 2 [-Wfallback]\n"
     "1:5: note: rule 1 can start with 'a'\n"
     "    example: 'a' • 'a' 'a' 'a'\n"
     "1:15: note: rule 2 is empty, and 'a' can follow 's'\n"
     "    example: 'a' • 'a'\n"
     "1:9: note: 'a' can follow this 's'\n"
     "  note: no lookahead of up to 4 tokens decides\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "  note: accept the cost with %expect; or, if inputs such as 'a' 'a' are never meant, add `!'a'` at the "
     "end of rule 2\n"},
    {RESOLUTION_FALLBACK, "s : 'i' s | 'i' s 'e' s | 'x' ;",
     "1:5: warning: first-first conflict in 's' on 'i': rule 1 or rule 2 [-Wfallback]\n"
     "1:5: note: rule 1 can start with 'i'\n"
     "    example: • 'i' 'x'\n"
     "1:13: note: rule 2 can start with 'i'\n"
     "    example: • 'i' 'x' 'e' 'x'\n"
     "  note: the grammar is ambiguous: 'i' 'i' 'x' 'e' 'x' has two trees\n"
     "    (s 'i' (s 'i' (s 'x') 'e' (s 'x')))\n"
     "    (s 'i' (s 'i' (s 'x')) 'e' (s 'x'))\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: to take the longer match always, add `!'e'` at the end of rule 1\n"},
    {RESOLUTION_FALLBACK, "s : 'i' s ('e' s)? | 'x' ;",
     "1:11: warning: first-follow conflict in 's' on 'e': take or skip `('e' s)?` [-Wfallback]\n"
     "1:11: note: the optional part can start with 'e'\n"
     "    example: 'i' 'i' 'x' • 'e' 'x'\n"
     "1:11: note: skipping it is possible too, as 'e' can come next\n"
     "    example: 'i' 'i' 'x' • 'e' 'x'\n"
     "1:9: note: 'e' can follow this 's'; 's' can end with `('e' s)?`\n"
     "  note: the grammar is ambiguous: 'i' 'i' 'x' 'e' 'x' has two trees\n"
     "    (s 'i' (s 'i' (s 'x') 'e' (s 'x')))\n"
     "    (s 'i' (s 'i' (s 'x')) 'e' (s 'x'))\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: to take the longer match always, write `('e' s | !'e')` in rule 1\n"},
    {RESOLUTION_FALLBACK, "s : 'a'+ 'a'* ;",
     "1:5: warning: first-follow conflict in 's' on 'a': repeat or leave `'a'+` [-Wfallback]\n"
     "1:5: note: another round can start with 'a'\n"
     "    example: 'a' • 'a'\n"
     "1:5: note: leaving it is possible too, as 'a' can come next\n"
     "    example: 'a' • 'a'\n"
     "  note: the grammar is ambiguous: 'a' 'a' has two trees\n"
     "    (s#1 ['a' ['a' []]] [])\n"
     "    (s#1 ['a' []] ['a' []])\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: to take the longer match always, write `'a'+ (!'a')` in rule 1\n"},
    {RESOLUTION_FALLBACK, "s : (a | b) ; a : 'x' ; b : 'x' ;",
     "1:6: warning: first-first conflict in 's' on 'x': alternative 1 or alternative 2 of `(a | b)` "
     "[-Wfallback]\n"
     "1:6: note: alternative 1 can start with 'x', through a\n"
     "    example: • 'x'\n"
     "1:10: note: alternative 2 can start with 'x', through b\n"
     "    example: • 'x'\n"
     "  note: the grammar is ambiguous: 'x' has two trees\n"
     "    (s (a 'x'))\n"
     "    (s (b 'x'))\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "    of several trees it takes the longer match, then the earlier rule, as yacc does\n"
     "  note: change the rules so that only one of these trees is left\n"},
    {RESOLUTION_FALLBACK, "s : a 'x' | b 'y' ; a : 'p' 'q' 'r' ; b : 'p' 'q' 'r' ;",
     "1:5: warning: first-first conflict in 's' on 'p': rule 1 or rule 2 [-Wfallback]\n"
     "1:5: note: rule 1 can start with 'p', through a\n"
     "    example: • 'p' 'q' 'r' 'x'\n"
     "1:13: note: rule 2 can start with 'p', through b\n"
     "    example: • 'p' 'q' 'r' 'y'\n"
     "  note: 4 tokens of lookahead decide\n"
     "  note: the parser runs Earley from here until one way forward is left, several times slower over "
     "that stretch\n"
     "  note: make the readings differ within three tokens, or accept the cost with %expect\n"},
    {RESOLUTION_LOOKAHEAD, "s : a tail ; a : 'x' b ; b : 'y' 'z' | ; tail : end ; end : 'y' ;",
     "1:30: warning: first-follow conflict in 'b' on 'y': rule 3 or rule 4 [-Wll1]\n"
     "1:30: note: rule 3 can start with 'y'\n"
     "    example: 'x' • 'y' 'z' 'y'\n"
     "1:38: note: rule 4 is empty, and 'y' can follow 'b'\n"
     "    example: 'x' • 'y'\n"
     "1:5: note: 'y' can follow this 'a', as the start of tail -> end; 'a' can end with 'b', through a -> b\n"
     "  note: 2 tokens of lookahead decide\n"
     "  note: the parser peeks at up to three tokens here\n"
     "  note: towards LL(1), inline the rules that read the token, then factor it out of the choice\n"},
    {RESOLUTION_PRECEDENCE, "%left '+'\n%%\ne : e '+' e | 'n' ;",
     "3:5: warning: left-recursion conflict in 'e' on 'n': rule 1 or rule 2 [-Wll1]\n"
     "3:5: note: rule 1 is left-recursive: e -> e\n"
     "    example: • 'n' '+' 'n'\n"
     "3:15: note: rule 2 can start with 'n'\n"
     "    example: • 'n'\n"
     "  note: without precedence, the grammar is ambiguous: 'n' '+' 'n' '+' 'n' has two trees\n"
     "    (e (e (e 'n') '+' (e 'n')) '+' (e 'n'))\n"
     "    (e (e 'n') '+' (e (e 'n') '+' (e 'n')))\n"
     "  note: precedence settles it, at no cost at run time\n"},
    {RESOLUTION_RESTRICTION, "s : 'i' s !'e' | 'i' s 'e' s | 'x' ;",
     "1:5: warning: first-first conflict in 's' on 'i': rule 1 or rule 2 [-Wll1]\n"
     "1:5: note: rule 1 can start with 'i'\n"
     "    example: • 'i' 'x'\n"
     "1:18: note: rule 2 can start with 'i'\n"
     "    example: • 'i' 'x' 'e' 'x'\n"
     "  note: no lookahead of up to 4 tokens decides\n"
     "  note: a restriction settles it, at no cost at run time\n"},
    {RESOLUTION_REWRITE, "e : e '+' 'n' | e '!' | 'n' ;",
     "1:5: warning: left-recursion conflict in 'e' on 'n': rule 1, rule 2 or rule 3 [-Wll1]\n"
     "1:5: note: rule 1 is left-recursive: e -> e\n"
     "    example: • 'n' '+' 'n'\n"
     "1:17: note: rule 2 is left-recursive: e -> e\n"
     "    example: • 'n' '!'\n"
     "1:25: note: rule 3 can start with 'n'\n"
     "    example: • 'n'\n"
     "  note: no amount of lookahead decides\n"
     "  note: the parser takes the left recursion as a loop, at no cost at run time\n"
     "  note: towards LL(1), write the loop: `e : 'n' ('+' 'n' | '!')*`\n"},
    {RESOLUTION_REWRITE, "a : b 'x' | 'y' ; b : a 'z' ;",
     "1:5: warning: left-recursion conflict in 'a' on 'y': rule 1 or rule 2 [-Wll1]\n"
     "1:5: note: rule 1 is left-recursive: a -> b -> a\n"
     "    example: • 'y' 'z' 'x'\n"
     "1:13: note: rule 2 can start with 'y'\n"
     "    example: • 'y'\n"
     "  note: no amount of lookahead decides\n"
     "  note: the parser takes the left recursion as a loop, at no cost at run time\n"
     "  note: towards LL(1), write the recursion as a repetition, `start step*`\n"},
    {RESOLUTION_REWRITE, "s : 'a' 'b' | 'a' 'b' 'c' ;",
     "1:5: warning: first-first conflict in 's' on 'a': rule 1 or rule 2 [-Wll1]\n"
     "1:5: note: rule 1 can start with 'a'\n"
     "    example: • 'a' 'b'\n"
     "1:15: note: rule 2 can start with 'a'\n"
     "    example: • 'a' 'b' 'c'\n"
     "  note: 3 tokens of lookahead decide\n"
     "  note: the parser reads the common prefix before it chooses, at no cost at run time\n"
     "  note: towards LL(1), factor the alternatives: `'a' 'b' 'c'?`\n"},
    {RESOLUTION_REWRITE, "s : 'a'? 'a' 'b' ;",
     "1:5: warning: first-follow conflict in 's' on 'a': take or skip `'a'?` [-Wll1]\n"
     "1:5: note: the optional part can start with 'a'\n"
     "    example: • 'a' 'a' 'b'\n"
     "1:5: note: skipping it is possible too, as 'a' can come next\n"
     "    example: • 'a' 'b'\n"
     "  note: 2 tokens of lookahead decide\n"
     "  note: the parser puts off the choice until one token decides, at no cost at run time\n"
     "  note: towards LL(1), inline the rules that read the token, then factor it out of the choice\n"},
};

TEST_LOOP(a_conflict_is_explained_in_these_words, COUNT_OF(explained)) {
  const Resolution resolution = explained[_i].resolution;
  const Run run = {explained[_i].grammar, resolution,          resolution, "ll1",
                   FALLBACK_WARNED,       CONFLICTS_IN_A_BUILD};
  ck_assert_str_eq(report(run, true), explained[_i].expected);
}

#define RULES "\n%%\ns : a b c ;\na : 'a' | 'a' 'x' ;\nb : 'b' | 'b' 'x' ;\nc : 'c' | 'c' 'x' ;"
#define IN_A "first-first conflict in 'a' on 'a': rule 2 or rule 3"
#define IN_B "first-first conflict in 'b' on 'b': rule 4 or rule 5"
#define IN_C "first-first conflict in 'c' on 'c': rule 6 or rule 7"
#define RESOLVED "gramc: note: resolved 1 LL(1) conflict of 'g.gram' without Earley; -Wll1 explains each\n"
#define FALLBACKS "5:5: warning: " IN_B " [-Wfallback]\n6:5: warning: " IN_C " [-Wfallback]\n"

/* In each, the conflict in 'a' is resolved and the others fall back. */
static const struct {
  const char *grammar, *flag;
  FallbackPolicy policy;
  uint32_t most_shown;
  const char *expected;
} chosen[] = {
    {RULES, NULL, FALLBACK_WARNED, 3, FALLBACKS RESOLVED},
    {RULES, "no-fallback", FALLBACK_WARNED, 3, RESOLVED},
    {RULES, NULL, FALLBACK_INTENDED, 3, ""},
    {RULES, "ll1", FALLBACK_WARNED, 3, "4:5: warning: " IN_A " [-Wll1]\n" FALLBACKS},
    {RULES, NULL, FALLBACK_WARNED, 1,
     "5:5: warning: " IN_B
     " [-Wfallback]\ngramc: note: 1 more conflict not shown; 'gramc check' shows all\n" RESOLVED},
    {RULES, "error=ll1", FALLBACK_WARNED, 2,
     FALLBACKS "gramc: error: 1 more conflict not shown; 'gramc check' shows all [-Werror=ll1]\n"},
    {"%expect 2" RULES, "error", FALLBACK_WARNED, 3, ""},
    {"%expect 1" RULES, NULL, FALLBACK_WARNED, 3,
     "1:1: error: found 2 fallback conflicts, but expected at most 1\n" FALLBACKS RESOLVED},
    {"%expect 2" RULES, NULL, FALLBACK_FORBIDDEN, 3, "5:5: error: " IN_B "\n6:5: error: " IN_C "\n"},
};

TEST_LOOP(flags_and_expectations_choose_what_is_shown, COUNT_OF(chosen)) {
  const Run run = {chosen[_i].grammar, RESOLUTION_REWRITE, RESOLUTION_FALLBACK,
                   chosen[_i].flag,    chosen[_i].policy,  chosen[_i].most_shown};
  ck_assert_str_eq(
      report(run, false),
      arena_format(test_arena(), "%s2 conflicts fall back to Earley (1 more resolved)", chosen[_i].expected));
}

TEST(a_forbidden_fallback_says_what_forbids_it) {
  const Run run = {
      "s : 'a' s 'a' | ;", RESOLUTION_FALLBACK, RESOLUTION_FALLBACK, NULL, FALLBACK_FORBIDDEN, 1};
  ck_assert_ptr_nonnull(
      strstr(report(run, true), "  note: only Earley can parse this, which --engine=ll forbids\n"));
}

TEST(a_crowded_conflict_is_cut_short) {
  const Run run = {"s : 'a' 'b' | 'a' 'c' | 'a' 'd' | 'a' 'e' | 'a' 'f' | 'a' 'g' | 'a' 'h' | 'a' 'i' ;",
                   RESOLUTION_REWRITE,
                   RESOLUTION_REWRITE,
                   "ll1",
                   FALLBACK_WARNED,
                   1};
  ck_assert_ptr_nonnull(strstr(report(run, true), "  note: and 2 more alternatives\n"));
  ck_assert_str_eq(report(run, false),
                   "1:5: warning: first-first conflict in 's' on 'a': rule 1, rule 2, rule 3, rule 4, rule 5 "
                   "or 3 more [-Wll1]\ndeterministic (1 conflict resolved)");
}
