#include "machine/bnf.h"

uint32_t bnf_add_symbol(Bnf *bnf, SymbolId origin, uint32_t slots) {
  VECTOR_PUSH(bnf->arena, bnf->symbols, (BnfSymbol){.origin = origin, .slots = slots, .loop = NO_ID});
  return bnf->symbols.count - 1;
}

Bnf *bnf_new(Arena *arena, const Productions *source) {
  Bnf *bnf = ARENA_NEW(arena, Bnf);
  *bnf = (Bnf){.arena = arena, .grammar = source->grammar, .source = source, .end_production = NO_ID};
  for (SymbolId symbol = 0; symbol < bnf->grammar->user_symbol_count; symbol++)
    bnf_add_symbol(bnf, symbol, source->markers->slots.has_slot[symbol]);
  return bnf;
}

Bnf *bnf_with_symbols_of(Arena *arena, const Bnf *other) {
  Bnf *bnf = bnf_new(arena, other->source);
  for (uint32_t id = bnf->symbols.count; id < other->symbols.count; id++)
    bnf_add_symbol(bnf, other->symbols.items[id].origin, other->symbols.items[id].slots);
  for (uint32_t id = 0; id < other->symbols.count; id++)
    bnf->symbols.items[id].is_variant = other->symbols.items[id].is_variant;
  for (uint32_t i = 0; i < other->roots.count; i++)
    VECTOR_PUSH(arena, bnf->roots, other->roots.items[i]);
  return bnf;
}

void pieces_add_marks(Arena *arena, Pieces *pieces, const Item *item, const Production *production) {
  for (uint32_t i = 0; i + (item->symbol == NO_ID && production->marker != NO_ID) < item->marks.count; i++)
    VECTOR_PUSH(arena, *pieces, (Piece){true, item->marks.items[i], NO_ID, FIELD_NONE});
}

void bnf_add_production(Bnf *bnf, Production production, const Pieces *body) {
  const Item blank = {.production = bnf->productions.count, .symbol = NO_ID};
  Item item = blank;
  production.first_item = bnf->items.count;
  for (const Piece *piece = body->items; body->count && piece < body->items + body->count; piece++) {
    if (piece->is_mark) {
      VECTOR_PUSH(bnf->arena, item.marks, piece->id);
      continue;
    }
    item.symbol = piece->id;
    item.written = piece->written;
    item.field = piece->field;
    VECTOR_PUSH(bnf->arena, bnf->symbols.items[piece->id].uses, bnf->items.count);
    VECTOR_PUSH(bnf->arena, bnf->items, item);
    item = blank;
  }
  if (production.marker != NO_ID)
    VECTOR_PUSH(bnf->arena, item.marks, production.marker);
  production.length = bnf->items.count - production.first_item;
  VECTOR_PUSH(bnf->arena, bnf->items, item);
  VECTOR_PUSH(bnf->arena, bnf->symbols.items[production.head].productions, blank.production);
  VECTOR_PUSH(bnf->arena, bnf->productions, production);
}

/* beginning(A) = the join of beginning(α), over A → α */
static bool update_beginning(void *context, uint32_t id) {
  const Bnf *bnf = context;
  const Productions *source = bnf->source;
  BnfSymbol *symbol = &bnf->symbols.items[id];
  const Beginning old = symbol->beginning;
  Arena scratch = {0};
  const BitSet **firsts = ARENA_ARRAY(&scratch, const BitSet *, symbol->productions.count + 1);
  firsts[symbol->productions.count] = old.first;
  for (uint32_t i = 0; i < symbol->productions.count; i++) {
    const Production *production = &bnf->productions.items[symbol->productions.items[i]];
    Beginning onwards = {.pass = bit_set_difference(source->sets, source->all_tokens, production->forbidden)};
    for (uint32_t at = production_end(production);; at--) {
      bnf->items.items[at].onwards = onwards;
      if (at == production->first_item)
        break;
      onwards = beginning_concatenate(source, bnf->symbols.items[bnf->items.items[at - 1].symbol].beginning,
                                      onwards);
    }
    firsts[i] = onwards.first;
    symbol->beginning.pass = bit_set_union(source->sets, symbol->beginning.pass, onwards.pass);
  }
  symbol->beginning.first = bit_set_union_all(source->sets, firsts, symbol->productions.count + 1);
  arena_free(&scratch);
  return old.first != symbol->beginning.first || old.pass != symbol->beginning.pass;
}

bool bnf_has_restrictions(const Bnf *bnf) {
  for (uint32_t i = 0; i < bnf->productions.count; i++)
    if (bnf->productions.items[i].forbidden)
      return true;
  return false;
}

Graph bnf_uses(Arena *arena, const Bnf *bnf) {
  ArcVector arcs = {0};
  for (uint32_t item = 0; item < bnf->items.count; item++)
    if (bnf->items.items[item].symbol != NO_ID)
      VECTOR_PUSH(arena, arcs, (Arc){production_of_item(bnf, item)->head, bnf->items.items[item].symbol});
  return graph_from_arcs(arena, bnf->symbols.count, &arcs);
}

void bnf_finish(Bnf *bnf) {
  Arena scratch = {0};
  for (SymbolId token = 0; token < bnf->symbols.count && bnf_is_token(bnf, token); token++)
    bnf->symbols.items[token].beginning.first = bit_set_of(bnf->source->sets, token);
  const Graph uses = bnf_uses(&scratch, bnf);
  graph_settle(&uses, update_beginning, bnf);
  arena_free(&scratch);
}

static void add_chopped(Bnf *bnf, const Bnf *whole, Production production) {
  const BnfSymbol head = whole->symbols.items[production.head];
  Pieces body = {0};
  uint32_t slots = 0;
  for (uint32_t at = production.first_item; at <= production_end(&production); at++) {
    const Item *item = &whole->items.items[at];
    pieces_add_marks(bnf->arena, &body, item, &production);
    if (item->symbol == NO_ID)
      break;
    if (at > production.first_item) {
      const uint32_t beginning = bnf_add_symbol(bnf, head.origin, slots);
      bnf_add_production(bnf, (Production){.head = beginning, .marker = NO_ID, .choice = production.choice},
                         &body);
      body.count = 0;
      VECTOR_PUSH(bnf->arena, body, (Piece){false, beginning, head.origin, FIELD_NONE});
    }
    VECTOR_PUSH(bnf->arena, body, (Piece){false, item->symbol, item->written, item->field});
    slots += whole->symbols.items[item->symbol].slots;
  }
  bnf_add_production(bnf, production, &body);
}

Bnf *bnf_chopped(Arena *arena, const Bnf *whole) {
  Bnf *bnf = bnf_with_symbols_of(arena, whole);
  for (uint32_t i = 0; i < whole->productions.count; i++)
    add_chopped(bnf, whole, whole->productions.items[i]);
  bnf_finish(bnf);
  return bnf;
}
