#include "explain/sample/sampler.h"

#include "explain/sample/sentence_text.h"
#include "explain/whole_trees.h"
#include "explain/wording.h"
#include "runtime/api/parser.h"

#include <string.h>

enum { MOST_WRITINGS = 8, MOST_COSTLY_TRIES = 3, BASIC_MEMORY = 64 << 20, MEMORY_OF_A_TOKEN = 1024 };

/* The grammar with a symbol that derives nothing in place of each token that is left out. */
static const Grammar *without_tokens(Arena *arena, const Grammar *grammar, const bool *is_left_out) {
  Grammar *pruned = arena_copy(arena, grammar, 1, sizeof *grammar);
  Symbol *symbols = ARENA_ARRAY(arena, Symbol, grammar->symbol_count + 1);
  Rule *rules = arena_copy(arena, grammar->rules, grammar->rule_count, sizeof *rules);
  memcpy(symbols, grammar->symbols, grammar->symbol_count * sizeof *symbols);
  symbols[pruned->symbol_count++] = (Symbol){.kind = SYMBOL_GROUP};
  for (Rule *rule = rules; rule < rules + grammar->rule_count; rule++) {
    Occurrence *body = arena_copy(arena, rule->body, rule->length, sizeof *body);
    for (uint32_t at = 0; at < rule->length; at++)
      if (symbol_is_token(grammar, body[at].symbol) && is_left_out[body[at].symbol])
        body[at].symbol = grammar->symbol_count;
    rule->body = body;
  }
  pruned->symbols = symbols;
  pruned->rules = rules;
  return pruned;
}

/* The useful tokens that have no text, by what would give them one. */
typedef struct {
  IdVector need_lines, need_code, need_names;
} Textless;

static bool has_condition(const Lexicon *lexicon, SymbolId token) {
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    if (lexicon->lexemes.items[i].token == token && lexicon->lexemes.items[i].guards.condition)
      return true;
  return false;
}

static Textless find_textless(const Sampler *sampler, const Analysis *analysis, bool *is_left_out) {
  const Grammar *grammar = analysis->grammar;
  Textless textless = {0};
  LexemeTexts with_lines = {0};
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
    is_left_out[token] = analysis->useful[token] && !token_has_text(&sampler->texts, token);
    if (!is_left_out[token])
      continue;
    if (!with_lines.dfa)
      with_lines = lexeme_texts_new(sampler->arena, grammar, sampler->texts.dfa, true);
    IdVector *tokens = token_has_text(&with_lines, token)        ? &textless.need_lines
                       : has_condition(&grammar->lexicon, token) ? &textless.need_code
                                                                 : &textless.need_names;
    VECTOR_PUSH(sampler->arena, *tokens, token);
  }
  return textless;
}

static void note_textless(const Sampler *sampler, Diagnostic *error, IdVector tokens, const char *reason) {
  if (!tokens.count)
    return;
  const Grammar *grammar = sampler->analysis->grammar;
  const BitSet *set = bit_set_from(sampler->analysis->sets, tokens.items, tokens.count);
  const Location location = grammar->symbols[tokens.items[0]].location;
  const char *message = arena_format(sampler->arena, "sentences with %s are left out: %s",
                                     word_tokens(sampler->arena, grammar, set, "or"), reason);
  if (error)
    diagnostic_add_note(error, location, "%s", message);
  else
    report_note(sampler->diagnostics, location, "%s", message);
}

/* Returns whether any sentence is left. */
static bool leave_out_tokens(Sampler *sampler, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  bool *is_left_out = ARENA_ARRAY(sampler->arena, bool, grammar->token_count);
  Textless textless = {0};
  if (sampler->texts.of_token.first)
    textless = find_textless(sampler, analysis, is_left_out);
  is_left_out[TOKEN_ERROR] = true;
  const bool prunes = textless.need_lines.count || textless.need_code.count || textless.need_names.count ||
                      analysis->useful[TOKEN_ERROR] || grammar->matches_end;
  sampler->analysis =
      prunes ? analysis_of_sentences(sampler->arena, without_tokens(sampler->arena, grammar, is_left_out))
             : analysis;
  const Symbol *start = &grammar->symbols[grammar->start];
  Diagnostic *error = sampler->analysis->productive[grammar->start]
                          ? NULL
                          : report_error(sampler->diagnostics, start->location,
                                         "no sentence of '%s' can be written", start->name);
  note_textless(sampler, error, textless.need_lines, "a line cannot hold a line end; try --null or --tokens");
  note_textless(sampler, error, textless.need_code, "only C can say where its %if holds; try --tokens");
  note_textless(sampler, error, textless.need_names, "the lexer makes no such token; try --tokens");
  if (analysis->useful[TOKEN_ERROR])
    diagnostic_add_note(error, (Location){0}, "no input holds the token 'error'");
  return !error;
}

Sampler *sampler_new(Arena *arena, const Tables *tables, SampleSettings settings, Diagnostics *diagnostics,
                     FILE *stream) {
  Sampler *sampler = ARENA_NEW(arena, Sampler);
  *sampler = (Sampler){.arena = arena,
                       .diagnostics = diagnostics,
                       .settings = settings,
                       .stream = stream,
                       .names = token_names_new(arena, tables->grammar),
                       .dice = {settings.seed},
                       .text = {.arena = arena}};
  if (!settings.has_token_names)
    sampler->texts = lexeme_texts_new(arena, tables->grammar, tables->dfa, settings.spans_lines);
  if (!leave_out_tokens(sampler, tables->markers->analysis))
    return NULL;
  sampler->deriver = deriver_new(arena, sampler->analysis, &sampler->dice);
  sampler->parser = whole_tree_parser(
      &tables->runtime, &(gramc_options){.build_tree = true, .max_errors = 1, .max_work = MOST_SAMPLE_WORK});
  return sampler;
}

void sampler_free(Sampler *sampler) {
  gramc_free(sampler->parser);
}

void symbols_write_names(const Grammar *grammar, const SymbolId *symbols, uint32_t count, Text *text) {
  text->length = 0;
  for (uint32_t i = 0; i < count; i++) {
    text_add(text, i ? " " : "");
    text_add(text, grammar->symbols[symbols[i]].name);
  }
}

static gramc_status parse_text(const Sampler *sampler, const TokenNames *names) {
  return sentence_parse(names, sampler->parser,
                        (gramc_text){text_string(&sampler->text), sampler->text.length});
}

static bool tree_has_tokens(const gramc_parser *parser, IdVector tokens) {
  const gramc_node root = gramc_root(parser);
  uint32_t count = 0;
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk))
    if (!walk.is_leaving && gramc_kind_of(parser, walk.node) == GRAMC_NODE_TOKEN &&
        (count == tokens.count || tokens.items[count++] != (SymbolId)gramc_symbol_of(parser, walk.node)))
      return false;
  return count == tokens.count;
}

SampleVerdict sampler_check(Sampler *sampler, IdVector tokens, bool is_random) {
  symbols_write_names(sampler->analysis->grammar, tokens.items, tokens.count, &sampler->text);
  /* Empty rules can give a short sentence a vast tree. */
  sampler->most_tokens = tokens.count > sampler->most_tokens ? tokens.count : sampler->most_tokens;
  sampler->parser->memory.limit = BASIC_MEMORY + (size_t)MEMORY_OF_A_TOKEN * sampler->most_tokens;
  const gramc_status status = parse_text(sampler, &sampler->names);
  if (status != GRAMC_OK)
    return status == GRAMC_SYNTAX_ERROR ? SAMPLE_REJECTED : SAMPLE_TOO_COSTLY;
  if (sampler->settings.has_token_names)
    return SAMPLE_GOOD;
  for (uint32_t writing = 0; writing < MOST_WRITINGS; writing++)
    if (sentence_text_write(&sampler->texts, tokens, is_random || writing ? &sampler->dice : NULL,
                            &sampler->text) &&
        parse_text(sampler, NULL) == GRAMC_OK && tree_has_tokens(sampler->parser, tokens))
      return SAMPLE_GOOD;
  return SAMPLE_UNWRITABLE;
}

SampleVerdict sampler_try(Sampler *sampler, DerivationPlan plan) {
  plan.longest = cost_least(sampler->settings.longest, LONGEST_SAMPLE);
  if (!derive_sentence(&sampler->deriver, &plan))
    return SAMPLE_TOO_LONG;
  const SampleVerdict verdict = sampler_check(sampler, sampler->deriver.tokens, true);
  if (verdict == SAMPLE_TOO_COSTLY)
    budget_spend(&sampler->deriver.budget, MOST_SAMPLE_WORK / MOST_COSTLY_TRIES);
  return verdict;
}

void sample_print(const Text *text, SampleSettings settings, FILE *stream) {
  fwrite(text_string(text), 1, text->length, stream);
  fputc(settings.spans_lines ? '\0' : '\n', stream);
}

void sampler_print(const Sampler *sampler) {
  sample_print(&sampler->text, sampler->settings, sampler->stream);
}

const char *word_sample_verdict(const Sampler *sampler, SampleVerdict verdict) {
  if (verdict == SAMPLE_REJECTED && sampler->analysis->grammar->commits)
    return "a restriction or %nonassoc forbids them, or the committed parser loses them in a conflict";
  if (verdict == SAMPLE_REJECTED && sampler->analysis->grammar->matches_end)
    return "a restriction or %nonassoc forbids them, or a token follows $end in them";
  if (verdict == SAMPLE_UNWRITABLE && sampler->analysis->grammar->notation)
    return "the lexer would read their text as other tokens; try --tokens";
  static const char *const words[] = {
      [SAMPLE_TOO_LONG] = "they are too long",
      [SAMPLE_REJECTED] = "a restriction or %nonassoc forbids them",
      [SAMPLE_UNWRITABLE] =
          "the lexer would read their text as other tokens; is a %skip missing? Or try --tokens",
      [SAMPLE_TOO_COSTLY] = "parsing them takes too much work or memory",
  };
  return words[verdict];
}
