/* The declarations of the built-in lexer: what each token matches, and in which modes. */
#include "base/spelling.h"
#include "front/builder.h"
#include "front/literal.h"
#include "front/pattern_reader.h"
#include "front/unit_errors.h"
#include "grammar/pattern.h"

static uint32_t find_mode(const Lexicon *lexicon, Word name) {
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    if (word_is(name, lexicon->modes.items[mode].name))
      return mode;
  return NO_ID;
}

static void declare_modes(Builder *builder, const Declaration *declaration) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  for (uint32_t i = 0; i < declaration->entries.count && lexicon->modes.count <= MODE_LIMIT; i++) {
    const Word name = declaration->entries.items[i]->symbol;
    if (name.kind != WORD_NAME)
      report_error(builder->diagnostics, name.location, "%%mode takes names");
    else if (find_mode(lexicon, name) == NO_ID)
      VECTOR_PUSH(builder->arena, lexicon->modes, (LexerMode){word_string(builder, name), name.location});
    if (lexicon->modes.count > MODE_LIMIT)
      report_limit(builder->diagnostics, name.location, "the lexer has more modes than the limit of %d",
                   MODE_LIMIT);
  }
}

static uint32_t resolve_mode(Builder *builder, Word name) {
  const Lexicon *lexicon = &builder->grammar->lexicon;
  const uint32_t mode = find_mode(lexicon, name);
  if (mode != NO_ID || lexicon->modes.count > MODE_LIMIT)
    return mode == NO_ID ? MAIN_MODE : mode;
  Spelling spelling = {.word = arena_string(builder->scratch, name.text, name.length)};
  for (uint32_t i = 0; i < lexicon->modes.count; i++)
    spelling_consider(&spelling, lexicon->modes.items[i].name);
  report_error(builder->diagnostics, name.location, "unknown mode '%s'%s", spelling.word,
               spelling.best ? spelling_hint(builder->scratch, &spelling, "") : "; declare it with %mode");
  return MAIN_MODE;
}

static void read_modes(Builder *builder, const Entry *entry, Lexeme *lexeme) {
  bool is_listed[MODE_LIMIT + 1] = {false};
  for (uint32_t i = 0; i < entry->modes.count; i++) {
    const uint32_t mode = resolve_mode(builder, entry->modes.items[i]);
    if (!is_listed[mode])
      VECTOR_PUSH(builder->arena, lexeme->modes, mode);
    is_listed[mode] = true;
  }
  if (!entry->modes.count)
    VECTOR_PUSH(builder->arena, lexeme->modes, MAIN_MODE);
}

static ModeChange read_mode_change(Builder *builder, const Entry *entry) {
  ModeChange change = {.pops = entry->pops_mode, .switches = entry->switched_mode.kind != WORD_NONE};
  if (entry->pop_count.kind != WORD_NONE)
    change.pops = read_number(builder, entry->pop_count);
  if (entry->pops_mode && !change.pops)
    report_error(builder->diagnostics, entry->pop_count.location, "%%pop leaves at least one mode");
  if (change.switches)
    change.switched = resolve_mode(builder, entry->switched_mode);
  for (uint32_t i = 0; i < entry->pushed_modes.count; i++)
    VECTOR_PUSH(builder->arena, change.pushed, resolve_mode(builder, entry->pushed_modes.items[i]));
  return change;
}

static Lexeme literal_lexeme(Builder *builder, Word word, Literal literal) {
  literal.bytes = arena_string(builder->arena, literal.bytes, literal.length);
  return (Lexeme){.literal = literal, .ignores_case = word.ignores_case, .location = word.location};
}

void add_bare_lexeme(Builder *builder, const SymbolDraft *token, Word word, Literal literal) {
  Lexeme lexeme = literal_lexeme(builder, word, literal);
  lexeme.token = token->id;
  VECTOR_PUSH(builder->arena, lexeme.modes, MAIN_MODE);
  VECTOR_PUSH(builder->arena, builder->grammar->lexicon.lexemes, lexeme);
}

static PatternText pattern_text(Word word) {
  return (PatternText){word_text_location(word), word.ignores_case};
}

static Lexeme pattern_lexeme(Builder *builder, PatternReader *patterns, const Entry *entry) {
  Lexeme lexeme = {.location = entry->pattern.location};
  if (entry->until.kind != WORD_NONE && !report_bad_encoding(builder->diagnostics, entry->until.location))
    lexeme.until = terminator_decode(builder->arena, builder->diagnostics, entry->until);
  lexeme.pattern = pattern_reader_read(patterns, pattern_text(entry->pattern), lexeme.until, &lexeme.guards);
  return lexeme;
}

static bool has_guards(const Entry *entry) {
  return entry->after.count || entry->condition.kind != WORD_NONE;
}

static bool has_options(const Entry *entry) {
  return entry->until.kind != WORD_NONE || entry->action.kind != WORD_NONE || has_guards(entry) ||
         entry->switched_mode.kind != WORD_NONE || entry->pushed_modes.count || entry->modes.count ||
         entry->pops_mode;
}

static void read_lexeme(Builder *builder, PatternReader *patterns, const Entry *entry, bool is_more) {
  SymbolDraft *token = entry->symbol.kind == WORD_NAME ? declared_token(builder, entry->symbol) : NULL;
  Lexeme lexeme;
  if (entry->alias.kind != WORD_NONE && !token)
    report_error(builder->diagnostics, entry->alias.location, "only a token with a name takes an %%alias");
  if (entry->pattern.kind != WORD_NONE) {
    lexeme = pattern_lexeme(builder, patterns, entry);
  } else if (entry->string.kind != WORD_NONE) {
    bool is_new = false;
    const Literal literal = read_literal(builder, entry->string);
    if (entry->symbol.kind == WORD_STRING)
      token = literal_token(builder, entry->string, literal, &is_new);
    if (entry->until.kind != WORD_NONE)
      report_error(builder->diagnostics, entry->until.location, "%%until follows a pattern, not a literal");
    lexeme = literal_lexeme(builder, entry->string, literal);
  } else {
    if (has_options(entry))
      report_error(builder->diagnostics, entry->symbol.location,
                   "a token needs a pattern or a literal before its action, guard, %%until or mode");
    return;
  }
  if (token && token->id == TOKEN_ERROR && !token->is_undefined)
    report_error(builder->diagnostics, entry->symbol.location,
                 "'error' stands for a syntax error, and matches no text");
  if (is_more && entry->action.code)
    report_error(builder->diagnostics, entry->action.location,
                 "%%more takes no action; that of the token which it starts sees all of the text");
  else if (entry->symbol.kind == WORD_NONE && entry->action.code)
    report_warning(
        builder->diagnostics, WARNING_NOTATION, entry->action.location,
        "this action never runs, as skipped text has no value; the option keep_skipped keeps that text");
  else if (entry->action.code)
    check_count(builder, entry->action);
  lexeme.token = token ? token->id : NO_ID;
  lexeme.is_more = is_more;
  lexeme.action = entry->action.code;
  read_modes(builder, entry, &lexeme);
  lexeme.mode_change = read_mode_change(builder, entry);
  if (has_guards(entry))
    VECTOR_PUSH(builder->scratch, builder->guards,
                (GuardDraft){builder->grammar->lexicon.lexemes.count, entry});
  VECTOR_PUSH(builder->arena, builder->grammar->lexicon.lexemes, lexeme);
  if (entry->action.code)
    VECTOR_PUSH(builder->scratch, builder->token_actions, (TokenAction){entry->action.code, token});
}

/* In Bison, `%token NUM '+' '-'` lists three tokens. */
static void check_token_list(Builder *builder, const Entry *entry, const Entry *next) {
  if (entry->symbol.kind == WORD_NAME && entry->string.kind != WORD_NONE &&
      entry->pattern.kind == WORD_NONE && next->symbol.kind == WORD_STRING)
    report_warning(
        builder->diagnostics, WARNING_NOTATION, entry->string.location,
        "this literal becomes the text of '%.*s'; give it a %%token of its own if it is another token",
        WORD_TEXT(entry->symbol));
}

void read_lexemes(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  Lexicon *lexicon = &builder->grammar->lexicon;
  PatternReader *patterns = pattern_reader_new(builder->arena, builder->diagnostics, lexicon);
  VECTOR_PUSH(builder->arena, lexicon->modes, (LexerMode){.name = "main"});
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    if (declaration->directive->kind == DIRECTIVE_MODE)
      declare_modes(builder, declaration);
    else if (declaration->directive->kind == DIRECTIVE_PATTERN)
      pattern_reader_define(patterns, word_string(builder, declaration->name), declaration->name.location,
                            pattern_text(declaration->value));
  }
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    const DirectiveKind kind = declaration->directive->kind;
    if (kind != DIRECTIVE_TOKEN && kind != DIRECTIVE_SKIP && kind != DIRECTIVE_MORE)
      continue;
    for (uint32_t j = 0; j < declaration->entries.count; j++) {
      const Entry *entry = declaration->entries.items[j];
      if (!builder->yacc && j)
        check_token_list(builder, declaration->entries.items[j - 1], entry);
      if (!builder->yacc)
        read_lexeme(builder, patterns, entry, kind == DIRECTIVE_MORE);
      else if (has_options(entry))
        report_error(builder->diagnostics, entry->action.location, "a token of a Bison file has no action");
    }
  }
  pattern_reader_finish(patterns);
  builder->declared_lexemes = lexicon->lexemes.count;
}

static void warn_of_unentered_modes(Builder *builder) {
  const Lexicon *lexicon = &builder->grammar->lexicon;
  bool is_entered[MODE_LIMIT + 1] = {[MAIN_MODE] = true};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const ModeChange change = lexicon->lexemes.items[i].mode_change;
    is_entered[change.switched] = true;
    for (uint32_t j = 0; j < change.pushed.count; j++)
      is_entered[change.pushed.items[j]] = true;
  }
  for (uint32_t mode = 0; mode < lexicon->modes.count && lexicon->modes.count <= MODE_LIMIT; mode++)
    if (!is_entered[mode])
      report_warning(builder->diagnostics, WARNING_UNREACHABLE, lexicon->modes.items[mode].location,
                     "no %s enters the mode '%s'",
                     builder->grammar->source->original ? "command" : "%push or %switch",
                     lexicon->modes.items[mode].name);
}

/* Whether a line has a token must be known at its first match. */
static void check_beside_indentation(Builder *builder, const Lexeme *lexeme) {
  if (lexeme->is_more || lexeme_may_be_empty(lexeme))
    report_error(builder->diagnostics, lexeme->location, "a grammar with %%indent has no %s",
                 lexeme->is_more ? "%more" : "empty matches");
}

static void warn_of_empty_match(Builder *builder, const Lexeme *lexeme) {
  const Pattern *pattern = lexeme->pattern;
  if (pattern && pattern->matches_at_end &&
      (!lexeme_may_be_empty(lexeme) || (pattern->matches_empty && !lexeme_changes_mode(lexeme))))
    report_warning(builder->diagnostics, WARNING_NOTATION, lexeme->location,
                   "this pattern matches the empty string, but that match is never taken, as it %s",
                   lexeme->until                   ? "has a terminator"
                   : lexeme_has_hard_guard(lexeme) ? "has a guard"
                                                   : "changes no mode");
}

/* The line end of %indent stays behind the declarations. */
static void put_bare_literals_first(Builder *builder) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  const uint32_t count = lexicon->lexemes.count;
  const Lexeme *old = arena_copy(builder->scratch, lexicon->lexemes.items, count, sizeof *old);
  Lexeme *next = lexicon->lexemes.items;
  for (uint32_t i = builder->declared_lexemes; i < count; i++)
    if (!old[i].ends_line)
      *next++ = old[i];
  for (uint32_t i = 0; i < count; i++)
    if (i < builder->declared_lexemes || old[i].ends_line)
      *next++ = old[i];
}

void finish_lexemes(Builder *builder) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    Lexeme *lexeme = &lexicon->lexemes.items[i];
    warn_of_empty_match(builder, lexeme);
    if (lexicon->indentation.newline)
      check_beside_indentation(builder, lexeme);
    if (lexeme->token == NO_ID)
      continue;
    const SymbolDraft *token = builder->symbols.items[lexeme->token];
    lexeme->guards.is_soft =
        !lexeme->ends_line && (lexeme->literal.bytes ? token->has_soft_literals : token->has_soft_patterns);
    lexeme->nesting = token->nesting;
    if (token->symbol.type && token->is_read && !lexeme->action)
      report_warning(builder->diagnostics, WARNING_TYPE, lexeme->location,
                     "%s has the type <%s>, but no action computes its value here",
                     quoted_name(builder, token), token->symbol.type);
  }
  warn_of_unentered_modes(builder);
  if (lexicon->is_ordered)
    put_bare_literals_first(builder);
}
