/* An ANTLR grammar with all its files, and the passes that write it as a .gram file. */
#ifndef FRONT_ANTLR_ANTLR_GRAMMAR_H
#define FRONT_ANTLR_ANTLR_GRAMMAR_H

#include "base/key_table.h"
#include "front/antlr/antlr_syntax.h"
#include "grammar/case_folding.h"

typedef enum { MATCH_TOKEN, MATCH_SKIPPED, MATCH_MORE } AntlrOutcome;

/* What the commands of a lexer rule come to. */
typedef struct {
  AntlrOutcome outcome;
  Word type;
  const char *mode_options; /* as .gram spells them */
} AntlrEffect;

/* A rule that no other overrides, or a token with no rule. */
typedef struct {
  Word name;
  const AntlrRule *rule; /* or NULL */
  AntlrEffect effect;
  const char *literal; /* that is all of its lexer rule, as .gram spells it; or NULL */
  bool ignores_case;
  bool is_part;     /* another lexer rule uses it */
  bool is_named;    /* a parser rule uses it */
  bool is_produced; /* some lexer rule makes tokens of this type */
} AntlrSymbol;

/* The lexer rules that are just one literal, the same but for case. */
typedef VECTOR(AntlrSymbol *) AntlrAliases;

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  const ReaderOptions *options;
  Translation *translation;

  const AntlrFile *main, *lexer;   /* the same for a combined grammar */
  VECTOR(const AntlrFile *) files; /* in the order in which their rules count */
  KeyTable names;
  VECTOR(AntlrSymbol *) symbols;
  KeyTable alias_texts;
  VECTOR(AntlrAliases) aliases;
  uint32_t unknown_names;
  Words modes; /* but the default one */

  bool ignores_case;
  bool spells_cases; /* a pattern's flag would reach too far */
  CaseFolding folding;
} AntlrGrammar;

/* antlr_files.c; false after reporting a file that is missing or faulty */
bool antlr_load_files(AntlrGrammar *grammar);

/* antlr_symbols.c */
void antlr_resolve_names(AntlrGrammar *grammar);
/* NULL where there is none. */
AntlrSymbol *antlr_find(const AntlrGrammar *grammar, Word name);
/* Adds one with no rule, unless it is there. */
AntlrSymbol *antlr_declare(AntlrGrammar *grammar, Word name);

/* antlr_characters.c; each reports what is wrong with its word */
IdVector antlr_literal_characters(const AntlrGrammar *grammar, Word literal);

typedef struct {
  CharacterSet set;
  Text properties; /* each \p{...}, as written */
} AntlrClass;

/* Adds the characters of a set, a range or a literal of one character. */
void antlr_add_to_class(const AntlrGrammar *grammar, const AntlrElement *element, AntlrClass *members);

/* antlr_literals.c */
void antlr_note_literal(AntlrGrammar *grammar, AntlrSymbol *symbol);
/* How a rule of the .gram file names the token of a literal. */
const char *antlr_literal_token(AntlrGrammar *grammar, Word literal);

/* antlr_patterns.c; with its slashes */
const char *antlr_pattern(AntlrGrammar *grammar, const AntlrSymbol *symbol);

/* antlr_commands.c */
AntlrEffect antlr_effect_of(const AntlrGrammar *grammar, const AntlrRule *rule);
/* Its name in the .gram file. */
const char *antlr_mode_name(const AntlrGrammar *grammar, Word mode);

/* antlr_tokens.c */
void antlr_write_lexer_rule(AntlrGrammar *grammar, const AntlrSymbol *symbol);
/* The tokens that no lexer rule makes. */
void antlr_write_bare_tokens(AntlrGrammar *grammar);

/* antlr_rules.c */
/* Reports the labels and commands of alternatives in parentheses. */
void antlr_check_subrule(const AntlrGrammar *grammar, AntlrAlternatives alternatives);
void antlr_write_parser_rule(AntlrGrammar *grammar, const AntlrRule *rule);

#endif
