/* The passes that turn a Syntax into a Grammar, and the state that they share. Each pass reports its
   errors and leaves something that the next can work on, so that one run finds them all. */
#ifndef FRONT_BUILDER_H
#define FRONT_BUILDER_H

#include "base/diagnostics.h"
#include "base/key_table.h"
#include "base/spelling.h"
#include "base/text.h"
#include "front/alphabet.h"
#include "front/reader.h"
#include "front/syntax.h"

/* Code that a declaration attaches to symbols. */
typedef enum { HOOK_DESTRUCTOR, HOOK_PRINTER, HOOK_KIND_COUNT } HookKind;

struct SymbolDraft {
  Symbol symbol;
  SymbolId id;
  bool is_undefined; /* reported once; nothing more is said of it */
  bool is_read;      /* some action reads its value */
  bool is_used;      /* in the body of a rule */
  bool has_soft_literals, has_soft_patterns;
  Location soft_location; /* where %soft names it */
  int nesting;            /* as in a Lexeme */
  bool has_display;       /* other than its name */
  Diagnostic *undefined_error;
  const Element *element;             /* of a helper */
  const SymbolDraft *list;            /* where its value is a list: the repetition that has such items */
  const Code *hooks[HOOK_KIND_COUNT]; /* those that name it; in the end, those that apply */
  YaccToken yacc;
};

typedef struct {
  Rule rule;
  Occurrence *body;         /* the rule's */
  const Element *head;      /* of a user's rule */
  const Element **elements; /* by position */
  const Element *action;    /* or NULL */
  const Word *label;        /* of its %as, or NULL */
  bool has_indexed_names;
} RuleDraft;

/* The first two positions of a rule that have one name, or NO_ID. */
typedef struct {
  uint32_t first, second;
} NamePositions;

typedef struct {
  const char *name;
  const Code *hooks[HOOK_KIND_COUNT];
} TypeDraft;

typedef struct {
  SymbolDraft *symbol;
  SymbolDraft *rival; /* a second token with this literal, in another mode */
} Binding;

typedef struct {
  Code *code;
  const SymbolDraft *token; /* NULL for a %skip */
} TokenAction;

/* A lexeme with an %after or an %if. */
typedef struct {
  uint32_t lexeme;
  const Entry *entry;
} GuardDraft;

/* `$<tag>referent`; a referent is `$`, a number or a name. */
typedef struct {
  Word whole, tag, referent;
  bool is_location;
} ReferenceText;

/* Each knows the special names of those before it, and more. */
typedef enum { CODE_OF_HOOK, CODE_OF_RULE, CODE_OF_TOKEN } CodeRole;

/* Under %characters, what one character of a literal stands for, or a pattern. */
typedef struct {
  const char *name;
  IdVector tokens;
} CharacterClass;

typedef VECTOR(SymbolDraft *) SymbolDraftVector;

typedef struct {
  Arena *arena;   /* for what the grammar keeps */
  Arena *scratch; /* for the rest */
  Diagnostics *diagnostics;
  const Syntax *syntax;
  Grammar *grammar;
  YaccSettings *yacc; /* NULL unless this is a Bison file */

  KeyTable names; /* of symbols, and the spellings of literals */
  VECTOR(Binding) bindings;
  SymbolDraftVector symbols; /* by id; only the tokens until number_symbols */
  SymbolDraftVector nonterminals;
  SymbolDraft *invalid; /* stands for what could not be read */
  VECTOR(RuleDraft *) rules;
  KeyTable type_keys;
  VECTOR(TypeDraft) types;

  bool reads_characters; /* %characters */
  CharacterClass *classes;
  uint32_t open_counts; /* the counted repetitions that are being written out */
  size_t written_out;   /* the symbols in those so far */

  VECTOR(TokenAction) token_actions;
  VECTOR(GuardDraft) guards;
  uint32_t declared_lexemes; /* how many; the bare literals come behind them */
  KeyTable define_names;
  KeyTable local_names; /* a rule's id, then a name in it */
  VECTOR(NamePositions) name_positions;
  Text key; /* see make_key */

  const Declaration *precedence_declaration; /* the latest, which has the level below */
  uint32_t precedence_level;
  bool has_default_precedence;
  bool has_hooks;
  bool declares_types; /* without any, each value of a Bison file is a whole YYSTYPE */
  size_t spelling_work, complement_size;
} Builder;

/* reader.c; runs all the passes */
Builder build_grammar(const Syntax *syntax, const ReaderOptions *options, Diagnostics *diagnostics);

/* symbol_table.c */
Builder builder_start(const Syntax *syntax, Diagnostics *diagnostics);
const char *word_string(Builder *builder, Word word);
/* Joins two parts, in room that the next call uses again. */
const Text *make_key(Builder *builder, const void *prefix, size_t prefix_size, const char *text,
                     size_t length);
SymbolDraft *find_name(const Builder *builder, Word name);
/* What a name or a literal stands for; NULL for an unknown one, and for any other word. */
SymbolDraft *find_symbol(Builder *builder, Word word);
void bind_name(Builder *builder, Word name, SymbolDraft *symbol);
SymbolDraft *add_symbol(Builder *builder, const char *name, SymbolKind kind, Location location);
SymbolDraft *add_named_symbol(Builder *builder, Word name, SymbolKind kind);
/* Checks a literal, and decodes it into the scratch arena. */
Literal read_literal(Builder *builder, Word word);
void bind_literal(Builder *builder, Word word, Literal literal, SymbolDraft *token);
/* Makes a literal, or an alias, stand for a named token. */
void name_literal(Builder *builder, Word word, SymbolDraft *token);
SymbolDraft *literal_token(Builder *builder, Word word, Literal literal, bool *is_new);
/* The symbol that a name or a literal stands for. Reports an undefined name; a new literal gets a lexeme. */
SymbolDraft *resolve_symbol(Builder *builder, Word word);
/* The same, but a new name becomes a token, and a nonterminal is an error. */
SymbolDraft *declare_token(Builder *builder, Word word);
/* Returns `builder->invalid` after reporting a nonterminal. */
SymbolDraft *require_token(Builder *builder, SymbolDraft *symbol, Location location);
/* "'name'" or "'text'", for messages. */
const char *quoted_name(Builder *builder, const SymbolDraft *symbol);
void number_symbols(Builder *builder);

/* undefined.c */
SymbolDraft *report_undefined(Builder *builder, Word name);
/* Whether one more candidate may be considered: suggestions have a budget for the whole run. */
bool spend_on_spelling(Builder *builder, const Spelling *spelling);

/* settings.c */
void read_settings(Builder *builder);
const char *make_identifier(Arena *arena, const char *text, size_t length);
/* Code in which a dollar means nothing. */
const Code *verbatim_code(Word word);
/* Returns NO_ID after reporting a number that no int holds. */
uint32_t read_number(Builder *builder, Word word);

/* declarations.c */
void declare_nonterminals(Builder *builder);
void declare_tokens(Builder *builder);
/* Makes a literal what messages call a token. */
void set_display(Builder *builder, SymbolDraft *token, Word word);
SymbolDraft *declared_token(Builder *builder, Word word);
void read_symbol_declarations(Builder *builder);
void resolve_uses(Builder *builder);
void read_start_symbols(Builder *builder);

/* lexemes.c */
void read_lexemes(Builder *builder);
void add_bare_lexeme(Builder *builder, const SymbolDraft *token, Word word, Literal literal);
void finish_lexemes(Builder *builder);

/* characters.c; it gives the elements their classes */
void read_characters(Builder *builder);

/* character_tokens.c */
void add_character_tokens(Builder *builder, CharacterSets classes);
void finish_character_tokens(Builder *builder);

/* guards.c; once all tokens are known */
void read_guards(Builder *builder);

/* indentation.c; likewise */
void read_indentation(Builder *builder);

/* rules.c */
void expand_rules(Builder *builder);

/* complements.c */
enum { COMPLEMENT_LIMIT = 1000000 };
const Element *complement_as_group(Builder *builder, const Element *complement);

/* node_names.c */
void set_node_use(Builder *builder, const Declaration *declaration, Word word, Word tag);
/* Numbers the fields and the labels, and gives them to the rules. */
void name_nodes(Builder *builder);

/* notation_checks.c */
void check_alternative(Builder *builder, const Alternative *alternative, bool is_in_group);
/* Warns of braces that hold a count, as in x{2}. */
void check_count(Builder *builder, Word action);

/* types.c */
/* Two spellings of one type give one TypeDraft, which moves when another is added. */
TypeDraft *find_type(Builder *builder, Word tag);
const char *read_type(Builder *builder, Word tag);
SymbolDraft *symbol_in_rule(const Builder *builder, const RuleDraft *rule, uint32_t position);
void set_type(Builder *builder, SymbolDraft *symbol, Word tag);
bool has_value(const Builder *builder, const SymbolDraft *symbol);
void infer_types(Builder *builder);
/* Notes that an action reads a symbol's value. Only then are the items of a list gathered. */
void note_reading(Builder *builder, SymbolDraft *symbol);
void check_default_values(Builder *builder);

/* lost_values.c; for a rule with no action, whose value is that of its first symbol */
void check_lost_values(Builder *builder, const RuleDraft *rule);

/* hooks.c */
void declare_hooks(Builder *builder);
void assign_destructors(Builder *builder);

/* references.c */
void resolve_actions(Builder *builder);

/* action_flow.c */
void read_action_flow(Builder *builder);

/* reference_text.c */
ReferenceText reference_text(const Code *code, uint32_t index);
/* The same, and gives the reference the type of its tag. */
ReferenceText begin_reference(Builder *builder, Code *code, uint32_t index);
/* Sets the kind of `$$`, `@$`, `$context` and the like, and returns false for anything else. */
bool read_special_reference(const Builder *builder, ReferenceText text, CodeRole role, Reference *reference);
void resolve_token_action(Builder *builder, TokenAction action);
/* For %if, which knows only $text, $length and $context. */
const Code *resolve_condition(Builder *builder, Code *code);
/* For %destructor, %printer and %initial-action, which know only $$, @$ and $context. */
const Code *resolve_hook(Builder *builder, Code *code);

/* bison_warnings.c */
void give_bison_warnings(Builder *builder);

/* yacc_tokens.c */
void set_token_number(Builder *builder, SymbolDraft *token, uint32_t number, Location location);
/* Puts the tokens in Bison's order, before they get their ids. */
void order_yacc_tokens(Builder *builder);
void number_yacc_tokens(Builder *builder);

/* yacc_settings.c */
void read_given_defines(Builder *builder, const YaccDefines *defines);
void read_yacc_setting(Builder *builder, const Declaration *declaration);
void read_rule_expectations(Builder *builder, const Alternative *alternative, RuleId id);
void finish_yacc_settings(Builder *builder);

#endif
