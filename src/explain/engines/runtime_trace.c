/* Watches the runtime parse, one token at a time. What shows is its shifts and reductions: the nodes that it
   adds to its tree, in their order. */
#include "explain/engines/engines.h"
#include "explain/whole_trees.h"

typedef struct {
  Recognition *run;
  gramc_parser *parser;
  gramc_node last_node; /* that has been shown */
  uint32_t position;    /* of the next token to shift */
  IdVector stack, numbers;
  uint64_t fallback_tokens;
  bool is_in_stretch;
} Watcher;

static void show(const Watcher *watcher, const char *action) {
  const Recognition *run = watcher->run;
  if (trace_takes_row(run->trace))
    trace_add_step(run, watcher->position,
                   trace_last_symbols(run->trace, watcher->stack.items, watcher->stack.count),
                   watcher->numbers, action);
}

static void show_node(Watcher *watcher, gramc_node node) {
  const Recognition *run = watcher->run;
  const gramc_nodes *nodes = &watcher->parser->machine.tree.nodes;
  const uint32_t number = gramc_node_number(nodes, node);
  const bool is_rule = gramc_node_kind_of(nodes, node) == GRAMC_NODE_RULE;
  const SymbolId symbol = is_rule ? watcher->parser->tables->rule_heads[number] : number;
  if (is_rule) {
    show(watcher,
         arena_format(run->arena, "reduce %u: %s", number, trace_rule(run->trace, number - 1, NO_ID)));
    VECTOR_PUSH(run->arena, watcher->numbers, number);
    for (gramc_node child = gramc_node_first_child(nodes, node); child;
         child = gramc_node_next_sibling(nodes, child))
      watcher->stack.count--;
  } else {
    show(watcher, arena_format(run->arena, "shift %s", trace_symbol(run->trace, symbol)));
    watcher->position++;
  }
  VECTOR_PUSH(run->arena, watcher->stack, symbol);
}

/* Shows what the parser has done on getting the token at `position`. */
static void show_progress(Watcher *watcher, uint32_t position) {
  const Recognition *run = watcher->run;
  const gramc_parser *parser = watcher->parser;
  const char *token = trace_symbol(run->trace, run->tokens.items[position]);
  const uint64_t fallback_tokens = gramc_statistics_of(parser).fallback_tokens;
  if (gramc_error_count(parser)) {
    show(watcher, arena_format(run->arena, "fail on %s", token));
    return;
  }
  if (fallback_tokens > watcher->fallback_tokens ||
      (watcher->is_in_stretch && !parser->lookahead.is_falling_back)) {
    show(watcher, arena_format(run->arena, "Earley reads %s, and hands back: one way is left", token));
    watcher->is_in_stretch = false;
  }
  watcher->fallback_tokens = fallback_tokens;
  while (watcher->last_node < parser->machine.tree.nodes.all.count && trace_takes_row(run->trace))
    show_node(watcher, ++watcher->last_node);
  if (parser->lookahead.is_falling_back)
    show(watcher,
         arena_format(run->arena,
                      watcher->is_in_stretch ? "Earley reads %s"
                                             : "the table cannot decide: Earley takes over, and reads %s",
                      token));
  else if (run->tokens.items[position] == TOKEN_END)
    show(watcher, "accept");
  else if (watcher->position <= position)
    show(watcher, arena_format(run->arena, "peek past %s", token));
  watcher->is_in_stretch = parser->lookahead.is_falling_back;
}

bool recognize_by_runtime(Recognition *run) {
  gramc_options options = run->parser->options;
  options.recover = options.keep_skipped = false;
  Watcher watcher = {.run = run, .parser = whole_tree_parser(run->parser->tables, &options)};
  gramc_set_start(watcher.parser, (gramc_symbol)run->start);
  trace_begin_steps(run);
  for (uint32_t at = 0; at < run->tokens.count && !gramc_error_count(watcher.parser); at++) {
    const SymbolId token = run->tokens.items[at];
    if (token == TOKEN_END)
      gramc_finish(watcher.parser);
    else
      gramc_push(watcher.parser, token == NO_ID ? -1 : (gramc_symbol)token, " ", 1);
    if (trace_takes_row(run->trace))
      show_progress(&watcher, at);
  }
  const bool accepts = !gramc_error_count(watcher.parser);
  gramc_free(watcher.parser);
  return accepts;
}
