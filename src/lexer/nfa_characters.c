#include "lexer/nfa_characters.h"

#include "base/compiler.h"
#include "base/key_table.h"

enum { FIRST_CONTINUATION = 0x80, CONTINUATION_BITS = 6, CONTINUATION_COUNT = 1 << CONTINUATION_BITS };

/* The characters that UTF-8 writes with one number of bytes. */
typedef struct {
  uint32_t first_lead, lead_count, continuations;
  CharacterRange characters;
} Utf8Form;

static const Utf8Form forms[] = {
    {0xC0, 32, 1, {0x80, 0x7FF}},
    {0xE0, 16, 2, {0x800, 0xFFFF}},
    {0xF0, 8, 3, {0x10000, LAST_CODE_POINT}},
};

typedef struct {
  Nfa *nfa;
  uint32_t lexeme, next;
  CharacterSet set;
  CharacterRange encodable; /* by the form at hand */
  KeyTable tails;           /* the edges of the nodes so far, so that equal tails are shared */
  uint32_t first_node;
} SetBuilder;

void edges_append(Arena *arena, EdgeVector *edges, uint32_t first, uint32_t last, uint32_t target) {
  if (target == NO_ID)
    return;
  if (edges->count && VECTOR_LAST(*edges).target == target && VECTOR_LAST(*edges).last + 1U == first)
    VECTOR_LAST(*edges).last = (uint16_t)last;
  else
    VECTOR_PUSH(arena, *edges, (ByteEdge){(uint16_t)first, (uint16_t)last, target});
}

static uint32_t add_node(Nfa *nfa, uint32_t lexeme, const ByteEdge *edges, uint32_t count) {
  VECTOR_PUSH(nfa->arena, nfa->nodes,
              (NfaNode){.kind = NODE_BYTES, .lexeme = lexeme, .edges = edges, .edge_count = count});
  return nfa->nodes.count - 1;
}

static uint32_t shared_node(SetBuilder *builder, EdgeVector edges) {
  if (!edges.count)
    return NO_ID;
  bool is_new = false;
  const uint32_t id = key_table_add(&builder->tails, edges.items, edges.count * sizeof(ByteEdge), &is_new);
  if (is_new)
    add_node(builder->nfa, builder->lexeme, builder->tails.keys.items[id].bytes, edges.count);
  return builder->first_node + id;
}

static RangeCoverage block_coverage(const SetBuilder *builder, CharacterRange block) {
  const CharacterRange encodable = builder->encodable;
  if (block.last < encodable.first || block.first > encodable.last ||
      (block.first >= FIRST_SURROGATE && block.last <= LAST_SURROGATE))
    return COVERS_NONE;
  const RangeCoverage coverage = character_set_coverage(builder->set, block);
  const bool has_gap = block.first < encodable.first || block.last > encodable.last ||
                       (block.first <= LAST_SURROGATE && block.last >= FIRST_SURROGATE);
  return coverage == COVERS_ALL && has_gap ? COVERS_SOME : coverage;
}

/* The node for the last `continuations` bytes of the characters whose earlier bytes spell `prefix`. */
static uint32_t add_tail(SetBuilder *builder, uint32_t prefix, uint32_t continuations) {
  const uint32_t shift = continuations * CONTINUATION_BITS;
  const CharacterRange block = {prefix << shift, ((prefix + 1) << shift) - 1};
  const RangeCoverage coverage = block_coverage(builder, block);
  if (coverage == COVERS_NONE)
    return NO_ID;
  if (!continuations)
    return builder->next;
  ByteEdge room[CONTINUATION_COUNT];
  EdgeVector edges = {room, 0, CONTINUATION_COUNT};
  const uint32_t step = coverage == COVERS_ALL ? CONTINUATION_COUNT : 1;
  for (uint32_t bits = 0; bits < CONTINUATION_COUNT; bits += step)
    edges_append(builder->nfa->arena, &edges, FIRST_CONTINUATION + bits, FIRST_CONTINUATION + bits + step - 1,
                 add_tail(builder, prefix << CONTINUATION_BITS | bits, continuations - 1));
  return shared_node(builder, edges);
}

static void add_lead_bytes(SetBuilder *builder, EdgeVector *edges) {
  for (const Utf8Form *form = forms; form < forms + COUNT_OF(forms); form++) {
    builder->encodable = form->characters;
    for (uint32_t bits = 0; bits < form->lead_count; bits++)
      edges_append(builder->nfa->arena, edges, form->first_lead + bits, form->first_lead + bits,
                   add_tail(builder, bits, form->continuations));
  }
}

uint32_t nfa_add_set(Nfa *nfa, uint32_t lexeme, CharacterSet set, Encoding encoding, uint32_t next) {
  const uint32_t last_single = encoding == ENCODING_BYTES ? LAST_BYTE : LAST_ASCII;
  EdgeVector edges = {0};
  for (const CharacterRange *range = set.items; set.count && range < set.items + set.count; range++)
    if (range->first <= last_single)
      edges_append(nfa->arena, &edges, range->first, range->last < last_single ? range->last : last_single,
                   next);
  if (set.count && VECTOR_LAST(set).last > last_single) {
    SetBuilder builder = {
        nfa, lexeme, next, set, .tails = {.arena = nfa->arena}, .first_node = nfa->nodes.count};
    add_lead_bytes(&builder, &edges);
  }
  return edges.count ? add_node(nfa, lexeme, edges.items, edges.count) : NO_ID;
}
