#include "machine/absorption.h"

/* alone(A) = the union of alone(X), over A → X */
static bool update_alone(void *context, uint32_t symbol) {
  const Absorption *absorption = context;
  const Grammar *grammar = absorption->bnf->grammar;
  SetPool *sets = absorption->bnf->source->sets;
  const IdVector rules = grammar->symbols[symbol].rules;
  const BitSet *old = absorption->alone[symbol];
  const BitSet *alone =
      symbol_is_token(grammar, symbol) && symbol >= FIRST_USER_TOKEN ? bit_set_of(sets, symbol) : old;
  for (uint32_t i = 0; i < rules.count; i++)
    if (grammar->rules[rules.items[i]].length == 1)
      alone = bit_set_union(sets, alone, absorption->alone[grammar->rules[rules.items[i]].body[0].symbol]);
  absorption->alone[symbol] = alone;
  return alone != old;
}

static void find_alone(Arena *arena, Absorption *absorption) {
  const Grammar *grammar = absorption->bnf->grammar;
  ArcVector arcs = {0};
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    if (rule->length == 1)
      VECTOR_PUSH(arena, arcs, (Arc){rule->head, rule->body[0].symbol});
  const Graph units = graph_from_arcs(arena, grammar->symbol_count, &arcs);
  graph_settle(&units, update_alone, absorption);
}

/* R → x | R x: returns the last x, or NO_ID for any other symbol. */
static uint32_t item_of_loop(const Bnf *bnf, uint32_t symbol) {
  const BnfSymbol *loop = &bnf->symbols.items[symbol];
  if (loop->loop == NO_ID || loop->productions.count != 2 ||
      bnf->grammar->symbols[loop->origin].is_separated || bnf->source->markers->holds_action[loop->origin] ||
      !symbol_repeats(&bnf->grammar->symbols[loop->origin]))
    return NO_ID;
  const Production *next = &bnf->productions.items[loop->productions.items[1]];
  const Item *items = &bnf->items.items[next->first_item];
  return next->length == 2 && items[0].symbol == symbol ? items[1].symbol : NO_ID;
}

/* A round that is just the token can go, unless it is the first of `x+`. */
static const BitSet *needed_by_item(const Absorption *absorption, uint32_t id) {
  const Bnf *bnf = absorption->bnf;
  const Item *item = &bnf->items.items[id];
  const uint32_t head = production_of_item(bnf, id)->head;
  uint32_t round = item_dot(bnf, id) == 1 ? item_of_loop(bnf, head) : NO_ID;
  if (item->symbol != head && item->written != NO_ID &&
      bnf->grammar->symbols[item->written].kind == SYMBOL_STAR && round == NO_ID)
    round = item_of_loop(bnf, item->symbol);
  const BitSet *needed = absorption->needed[item->symbol];
  return round == NO_ID ? needed : bit_set_intersection(bnf->source->sets, needed, absorption->longer[round]);
}

static bool update_longer(void *context, uint32_t symbol) {
  const Absorption *absorption = context;
  const Bnf *bnf = absorption->bnf;
  const IdVector productions = bnf->symbols.items[symbol].productions;
  const BitSet *old = absorption->longer[symbol];
  for (uint32_t i = 0; i < productions.count; i++) {
    const Production *production = &bnf->productions.items[productions.items[i]];
    const Item *first = &bnf->items.items[production->first_item];
    absorption->longer[symbol] =
        bit_set_union(bnf->source->sets, absorption->longer[symbol],
                      production->length == 1 ? absorption->longer[first->symbol] : first->onwards.first);
  }
  return absorption->longer[symbol] != old;
}

static bool update_needed(void *context, uint32_t symbol) {
  const Absorption *absorption = context;
  const Bnf *bnf = absorption->bnf;
  const IdVector productions = bnf->symbols.items[symbol].productions;
  const BitSet *old = absorption->needed[symbol];
  const BitSet *needed = bnf_is_token(bnf, symbol) ? bnf->symbols.items[symbol].beginning.first : old;
  for (uint32_t i = 0; i < productions.count; i++)
    for (uint32_t item = bnf->productions.items[productions.items[i]].first_item;
         bnf->items.items[item].symbol != NO_ID; item++) {
      needed = bit_set_union(bnf->source->sets, needed, needed_by_item(absorption, item));
      if (!bnf->symbols.items[bnf->items.items[item].symbol].beginning.pass)
        break;
    }
  absorption->needed[symbol] = needed;
  return needed != old;
}

Absorption absorption_find(Arena *arena, const Bnf *bnf) {
  Absorption absorption = {bnf, ARENA_ARRAY(arena, const BitSet *, bnf->grammar->symbol_count),
                           ARENA_ARRAY(arena, const BitSet *, bnf->symbols.count),
                           ARENA_ARRAY(arena, const BitSet *, bnf->symbols.count)};
  const Graph uses = bnf_uses(arena, bnf);
  find_alone(arena, &absorption);
  graph_settle(&uses, update_longer, &absorption);
  graph_settle(&uses, update_needed, &absorption);
  return absorption;
}

bool production_could_absorb(const Absorption *absorption, uint32_t production, SymbolId token) {
  const Bnf *bnf = absorption->bnf;
  const Grammar *grammar = bnf->grammar;
  const IdVector marks = bnf->items.items[production_end(&bnf->productions.items[production])].marks;
  for (uint32_t i = 0; i < marks.count; i++) {
    const Marker *marker = &bnf->source->markers->all.items[marks.items[i]];
    const Symbol *construct = &grammar->symbols[marker->result];
    if (marker->kind == MARKER_ORDER)
      return false;
    if ((marker->kind == MARKER_LAST_ITEM || marker->kind == MARKER_ABSENT) && !construct->is_lazy &&
        !construct->is_separated && !bnf->source->markers->holds_action[marker->result] &&
        bit_set_has(absorption->alone[first_rule_of(grammar, marker->result)->body[0].symbol], token))
      return true;
  }
  return false;
}

bool item_can_spare(const Absorption *absorption, uint32_t item, SymbolId token) {
  return !bit_set_has(needed_by_item(absorption, item), token);
}
