#include "emit/scanner_wide.h"

#include "emit/c_writer.h"
#include "runtime/scanner/wide.h"

#include <inttypes.h>

enum { FIRST_TAIL = 0x80, FIRST_LEAD = 0xC0, FIRST_OF_THREE = 0xE0, FIRST_OF_FOUR = 0xF0 };
/* One more set adds fewer than 400 rows and 20,000 masks, so their numbers fit 16 bits. */
enum { MOST_EDGES = 4, MOST_ROWS = 1024, MOST_MASKS = 8192, MASK_WIDTH = 20 };

/* The rest of some characters: from a state, this many more bytes lead to the target. */
typedef struct {
  uint32_t state, bytes_left, target;
} Part;

WideSets wide_sets_new(Arena *arena, const Dfa *dfa) {
  static const uint32_t empty_row[GRAMC_WIDE_ROW] = {0};
  static const uint64_t empty_mask = 0;
  WideSets sets = {arena, dfa, {.arena = arena}, {.arena = arena}, {.arena = arena}, {0}};
  key_table_add(&sets.rows, empty_row, sizeof empty_row, NULL);
  key_table_add(&sets.masks, &empty_mask, sizeof empty_mask, NULL);
  return sets;
}

static uint32_t tail_length(uint32_t lead) {
  return 1U + (lead >= FIRST_OF_THREE) + (lead >= FIRST_OF_FOUR);
}

/* The number of its mask, or of its row. */
static uint32_t add_part(WideSets *sets, Part part) {
  const uint32_t known = key_table_find(&sets->parts, &part, sizeof part);
  if (known != NO_ID || part.state == DEAD_STATE)
    return known == NO_ID ? 0 : sets->part_numbers.items[known];
  uint32_t row[GRAMC_WIDE_ROW] = {0};
  uint64_t mask = 0;
  for (uint32_t i = 0; i < GRAMC_WIDE_ROW; i++) {
    const uint32_t next = dfa_next(sets->dfa, part.state, FIRST_TAIL + i);
    if (part.bytes_left > 1)
      row[i] = add_part(sets, (Part){next, part.bytes_left - 1, part.target});
    mask |= (uint64_t)(next == part.target) << i;
  }
  const uint32_t number = part.bytes_left > 1 ? key_table_add(&sets->rows, row, sizeof row, NULL)
                                              : key_table_add(&sets->masks, &mask, sizeof mask, NULL);
  key_table_add(&sets->parts, &part, sizeof part, NULL);
  VECTOR_PUSH(sets->arena, sets->part_numbers, number);
  return number;
}

static WideEdge add_edge(WideSets *sets, uint32_t state, uint32_t target) {
  uint32_t row[GRAMC_WIDE_ROW];
  for (uint32_t i = 0; i < GRAMC_WIDE_ROW; i++)
    row[i] = add_part(
        sets, (Part){dfa_next(sets->dfa, state, FIRST_LEAD + i), tail_length(FIRST_LEAD + i), target});
  return (WideEdge){target, key_table_add(&sets->rows, row, sizeof row, NULL)};
}

typedef struct {
  const Dfa *dfa;
  bool *is_seen;
  uint32_t *weights; /* for each state, how many last bytes lead there */
} Survey;

static void weigh_targets(const Survey *survey, uint32_t state, uint32_t bytes_left) {
  if (!bytes_left) {
    survey->weights[state] += state != DEAD_STATE;
  } else if (!survey->is_seen[state]) {
    survey->is_seen[state] = true;
    for (uint32_t byte = FIRST_TAIL; byte < FIRST_LEAD; byte++)
      weigh_targets(survey, dfa_next(survey->dfa, state, byte), bytes_left - 1);
  }
}

static uint32_t take_heaviest(const Survey *survey) {
  uint32_t heaviest = DEAD_STATE;
  for (uint32_t state = 0; state < survey->dfa->state_count; state++)
    if (survey->weights[state] > survey->weights[heaviest])
      heaviest = state;
  survey->weights[heaviest] = 0;
  return heaviest;
}

WideMoves wide_moves_of(WideSets *sets, uint32_t state) {
  const Dfa *dfa = sets->dfa;
  Arena scratch = {0};
  const Survey survey = {dfa, ARENA_ARRAY(&scratch, bool, dfa->state_count),
                         ARENA_ARRAY(&scratch, uint32_t, dfa->state_count)};
  for (uint32_t lead = FIRST_LEAD; lead < BYTE_COUNT; lead++)
    weigh_targets(&survey, dfa_next(dfa, state, lead), tail_length(lead));
  WideMoves moves = {0};
  uint32_t target = take_heaviest(&survey);
  for (; target != DEAD_STATE && moves.edges.count < MOST_EDGES && sets->rows.keys.count < MOST_ROWS &&
         sets->masks.keys.count < MOST_MASKS;
       target = take_heaviest(&survey)) {
    const WideEdge edge = add_edge(sets, state, target);
    VECTOR_PUSH(sets->arena, moves.edges, edge);
  }
  moves.is_complete = target == DEAD_STATE;
  arena_free(&scratch);
  return moves;
}

void wide_sets_write(const WideSets *sets, Text *text) {
  IdVector cells = {0};
  for (uint32_t row = 0; row < sets->rows.keys.count; row++)
    for (uint32_t i = 0; i < GRAMC_WIDE_ROW; i++)
      VECTOR_PUSH(sets->arena, cells, ((const uint32_t *)sets->rows.keys.items[row].bytes)[i]);
  text_add(text, "/* The large sets of characters. */\n");
  c_write_array(text, "uint16_t", "gramc_wide_rows", cells.items, cells.count);
  text_add(text, "static const uint64_t gramc_wide_masks[] = {\n ");
  for (uint32_t i = 0; i < sets->masks.keys.count; i++) {
    c_write_gap(text, MASK_WIDTH, 2);
    text_format(text, "0x%" PRIX64 "U,", *(const uint64_t *)sets->masks.keys.items[i].bytes);
  }
  text_add(text, "\n};\n\n");
}
