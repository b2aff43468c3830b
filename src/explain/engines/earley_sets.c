/* Earley's algorithm unabridged, on the grammar as written: the least set of items closed under

     predict    (B → •γ, j, j)       if (A → α•Bβ, i, j)
     scan       (A → αt•β, i, j+1)   if (A → α•tβ, i, j), and t is the token at j
     complete   (A → αB•β, i, j)     if (A → α•Bβ, i, k) and (B → γ•, k, j)

   The runtime's chart works on the states of the table, each of which stands for many items.
   Those mean nothing to a reader, so a trace comes from here. */
#include "explain/engines/engines.h"

typedef struct {
  Place place;
  uint32_t origin, set;
} Item;

typedef struct {
  Recognition *run;
  const Grammar *grammar;
  KeyTable items;  /* in the order found, set after set */
  IdVector firsts; /* the first item of each set */
  Spans completed; /* of symbols */
} Sets;

static Item item_at(const Sets *sets, uint32_t id) {
  return *(const Item *)sets->items.keys.items[id].bytes;
}

static void add_item(Sets *sets, Item item, const char *step) {
  Recognition *run = sets->run;
  /* An action in the middle of a rule is no symbol to a reader. */
  while (symbol_at_or_none(sets->grammar, item.place) != NO_ID &&
         sets->grammar->symbols[symbol_at_or_none(sets->grammar, item.place)].kind == SYMBOL_ACTION)
    item.place.position++;
  bool is_new = false;
  const uint32_t id = key_table_add(&sets->items, &item, sizeof item, &is_new);
  budget_spend(&run->budget, is_new ? NEW_FACT_WORK : 1);
  if (is_new && trace_takes_row(run->trace)) {
    const bool is_first = id == VECTOR_LAST(sets->firsts);
    trace_add_row(
        run->trace,
        (TraceRow){{is_first ? arena_format(run->arena, "%u", (unsigned)item.set) : NULL,
                    is_first && item.set ? trace_symbol(run->trace, run->tokens.items[item.set - 1]) : NULL,
                    trace_rule(run->trace, item.place.rule, item.place.position),
                    arena_format(run->arena, "%u", (unsigned)item.origin), step}});
  }
}

static void predict(Sets *sets, SymbolId symbol, uint32_t set) {
  const IdVector rules = sets->grammar->symbols[symbol].rules;
  for (uint32_t i = 0; i < rules.count; i++)
    if (rule_is_useful(sets->run->analysis, rules.items[i]))
      add_item(sets, (Item){{rules.items[i], 0}, set, set}, "predict");
}

/* Moves the items of the span's first set over its symbol, into its last set. */
static void advance(Sets *sets, Span span, const char *step) {
  const uint32_t end = span.from < span.to ? sets->firsts.items[span.from + 1] : sets->items.keys.count;
  for (uint32_t id = sets->firsts.items[span.from]; id < end && budget_spend(&sets->run->budget, 1); id++) {
    const Item item = item_at(sets, id);
    if (symbol_at_or_none(sets->grammar, item.place) == span.node)
      add_item(sets, (Item){place_after(item.place), item.origin, span.to}, step);
  }
}

static void complete(Sets *sets, Item item) {
  const Rule *rule = &sets->grammar->rules[item.place.rule];
  if (rule_forbids(rule, sets->run->tokens.items[item.set]))
    return;
  const Span span = {rule->head, item.origin, item.set};
  if (spans_add(&sets->completed, span))
    advance(sets, span, "complete");
}

static void close_set(Sets *sets, uint32_t set) {
  for (uint32_t id = sets->firsts.items[set]; id < sets->items.keys.count && sets->run->budget.left; id++) {
    const Item item = item_at(sets, id);
    const SymbolId symbol = symbol_at_or_none(sets->grammar, item.place);
    if (symbol == NO_ID) {
      complete(sets, item);
      continue;
    }
    predict(sets, symbol, set);
    if (symbol == TOKEN_END && set == end_position(sets->run))
      add_item(sets, (Item){place_after(item.place), item.origin, set}, "scan");
    /* A symbol that matches nothing may have been completed before this item came. */
    if (spans_find(&sets->completed, (Span){symbol, set, set}) != NO_ID)
      add_item(sets, (Item){place_after(item.place), item.origin, set}, "complete");
  }
}

bool recognize_by_earley(Recognition *run) {
  Sets sets = {run, run->analysis->grammar, {.arena = run->arena}, {0}, spans_new(run->arena, &run->budget)};
  const uint32_t last = end_position(run);
  trace_add_row(run->trace, (TraceRow){{"set", "after", "item", "origin", "step"}});
  for (uint32_t set = 0; set <= last && run->budget.left; set++) {
    VECTOR_PUSH(run->arena, sets.firsts, sets.items.keys.count);
    if (!set)
      predict(&sets, run->start, 0);
    else if (run->tokens.items[set - 1] != NO_ID)
      advance(&sets, (Span){run->tokens.items[set - 1], set - 1, set}, "scan");
    close_set(&sets, set);
  }
  return spans_find(&sets.completed, (Span){run->start, 0, last}) != NO_ID;
}
