#include "explain/engines/textbook.h"

#include "explain/conflicts/searches.h"
#include "explain/wording.h"
#include "machine/cycles.h"
#include "machine/desugar.h"

Lookahead *textbook_productions(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics) {
  Productions *productions = desugar(arena, analysis);
  return cycles_remove(productions, diagnostics) ? lookahead_new(arena, productions) : NULL;
}

static const char *word_left_recursion(Arena *arena, const Analysis *analysis, RuleId rule) {
  const Grammar *grammar = analysis->grammar;
  const SymbolId head = grammar->rules[rule].head;
  if (symbol_is_helper(grammar, head))
    return arena_format(arena, "%s repeats something that can be empty", word_symbol(arena, grammar, head));
  Search search = {.arena = arena, .analysis = analysis, .budget = {UINT64_MAX}};
  PlaceVector cycle = {0};
  path_to_head(&search, rule, &cycle);
  const char *name = grammar->symbols[head].name,
             *chain = word_chain(arena, grammar, cycle.items, cycle.count);
  return arena_format(arena, "%s -> %s", name, *chain ? chain : name);
}

bool textbook_refuse_left_recursion(const Analysis *analysis, Diagnostics *diagnostics) {
  const Grammar *grammar = analysis->grammar;
  RuleId rule = 0;
  while (rule < grammar->rule_count &&
         (!rule_is_useful(analysis, rule) || rule_recursive_corner(analysis, rule) == NO_ID))
    rule++;
  if (rule == grammar->rule_count)
    return false;
  Arena scratch = {0};
  Diagnostic *error = report_error(diagnostics, grammar->rules[rule].location,
                                   "--engine=backtrack would never stop on this left recursion: %s",
                                   word_left_recursion(&scratch, analysis, rule));
  diagnostic_add_note(error, (Location){0}, "the engines auto, earley and cyk take any grammar");
  arena_free(&scratch);
  return true;
}

static void queue_token_names(const TokenNames *names, gramc_parser *parser, gramc_text sentence) {
  gramc_token token = {0};
  parser->machine.tree.joins_leaves = false;
  for (size_t at = 0; at < sentence.length && !parser->memory.failure; at += token.length) {
    const SentencePiece piece = token_sentence_piece(names, sentence, at);
    token = (gramc_token){.offset = at,
                          .length = piece.length,
                          .kind = piece.token == NO_ID ? parser->tables->token_count : piece.token};
    if (piece.is_blank)
      gramc_set_aside(&parser->machine, &token, GRAMC_NODE_SKIPPED);
    else
      gramc_enqueue(&parser->machine, gramc_queue_length(&parser->machine), token);
  }
  gramc_enqueue(&parser->machine, gramc_queue_length(&parser->machine),
                (gramc_token){.offset = sentence.length});
}

/* Reads up to the end, or to text that is no token. Whether a %soft token matches depends on what can come at
   its place, and a trial of the runtime's says that. */
static void read_tokens(Recognition *run, bool are_named) {
  gramc_parser *parser = run->parser;
  const gramc_tables *tables = parser->tables;
  gramc_trial trial;
  bool is_viable = tables->lexicon->rivals && gramc_trial_start(&parser->lookahead, &trial);
  parser->lookahead.place = is_viable ? &trial : NULL;
  for (gramc_queued *queued; (queued = gramc_read_token(&parser->machine, run->tokens.count)) != NULL;) {
    gramc_token *token = &queued->token;
    is_viable = is_viable && (gramc_trial_advance(&parser->lookahead, &trial, token->kind) ||
                              (are_named && gramc_demote(tables, token) &&
                               gramc_trial_advance(&parser->lookahead, &trial, token->kind)));
    if (token->kind == TOKEN_END)
      break;
    VECTOR_PUSH(run->arena, run->tokens, token->kind < tables->token_count ? token->kind : NO_ID);
    if (VECTOR_LAST(run->tokens) == NO_ID || !budget_spend(&run->budget, 1))
      break;
  }
  parser->lookahead.place = NULL;
  VECTOR_PUSH(run->arena, run->tokens, TOKEN_END);
}

static uint32_t root_of(const Productions *productions, SymbolId start) {
  uint32_t at = 0;
  while (productions->grammar->starts.items[at] != start)
    at++;
  return productions->roots.items[at];
}

static void load_sentence(const Textbook *textbook, Recognition *run, gramc_text sentence) {
  gramc_parser *parser = run->parser;
  gramc_reset(parser);
  if (!gramc_open(parser) || !gramc_window_append(parser, sentence.text, sentence.length))
    return;
  parser->machine.input.window.is_last = true;
  if (textbook->names)
    queue_token_names(textbook->names, parser, sentence);
  read_tokens(run, textbook->names != NULL);
  run->start = parser->start.symbol;
  run->root = textbook->lookahead ? root_of(textbook->lookahead->productions, run->start) : NO_ID;
}

static gramc_status parse_by_runtime(const Textbook *textbook, gramc_parser *parser, gramc_text sentence,
                                     bool may_accept) {
  gramc_reset(parser);
  const gramc_status status = sentence_parse(textbook->names, parser, sentence);
  if (status != GRAMC_OK || may_accept)
    return status;
  gramc_stop(parser, GRAMC_ABORTED, "this engine rejects a sentence that the others take: a fault in gramc");
  return gramc_finish(parser);
}

gramc_status textbook_parse(const Textbook *textbook, gramc_parser *parser, gramc_text sentence) {
  Arena arena = {0};
  Trace trace = {.arena = &arena, .grammar = textbook->analysis->grammar};
  Recognition run = {.arena = &arena,
                     .analysis = textbook->analysis,
                     .lookahead = textbook->lookahead,
                     .parser = parser,
                     .budget = {textbook->most_work},
                     .trace = textbook->trace ? &trace : NULL};
  run.spans = spans_new(&arena, &run.budget);
  load_sentence(textbook, &run, sentence);
  const bool accepts = !parser->memory.failure && run.budget.left && textbook->recognize(&run);
  if (textbook->trace)
    trace_write(&trace, textbook->trace);
  /* Only the table knows which sentences and trees a committed parser has. */
  const bool chooses_tree = textbook->lookahead && !textbook->analysis->grammar->commits;
  const bool has_tree = accepts && run.budget.left && chooses_tree && spans_replay(&run);
  arena_free(&arena);
  if (has_tree)
    parser->phase = GRAMC_INPUT_ACCEPTED;
  else if (!run.budget.left)
    gramc_stop(parser, GRAMC_LIMIT, "the input needs more work than this engine is allowed (--max-work)");
  else if (!parser->memory.failure)
    return parse_by_runtime(textbook, parser, sentence, accepts && !chooses_tree);
  return gramc_finish(parser);
}
