#include "emit/scanner_sets.h"

#include "emit/c_writer.h"
#include "lexer/keywords.h"

enum { SETS_PER_TABLE = 8, MOST_COMPARED_RANGES = 2, MOST_BLOCK_TESTS = 6 };

/* Where `first` is above `last`, it wraps around. */
typedef struct {
  uint8_t first, last;
  bool is_of_letters; /* it stands for its small letters in both cases */
} ByteRange;

typedef struct {
  ByteRange items[BYTE_COUNT / 2 + 1];
  uint32_t count;
} ByteRanges;

static void add_ranges(ByteRanges *ranges, const ByteSet *set, bool is_of_letters) {
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    if (set->has[byte] && (!byte || !set->has[byte - 1]))
      ranges->items[ranges->count++] = (ByteRange){(uint8_t)byte, 0, is_of_letters};
    if (set->has[byte])
      ranges->items[ranges->count - 1].last = (uint8_t)byte;
  }
}

static void write_comparison(Text *text, const char *byte, const char *relation, uint8_t value) {
  text_format(text, "%s %s ", byte, relation);
  c_write_byte(text, value);
}

static void write_range_test(Text *text, ByteRange range, const char *byte, bool is_alone) {
  if (range.first == range.last) {
    write_comparison(text, byte, "==", range.first);
  } else if (range.first == 0) {
    write_comparison(text, byte, "<=", range.last);
  } else if (range.last == LAST_BYTE) {
    write_comparison(text, byte, ">=", range.first);
  } else {
    text_add(text, is_alone ? "" : "(");
    write_comparison(text, byte, ">=", range.first);
    text_add(text, " && ");
    write_comparison(text, byte, "<=", range.last);
    text_add(text, is_alone ? "" : ")");
  }
}

void byte_sets_write_test(ByteSets *sets, Text *text, const ByteSet *set, const char *byte) {
  ByteRanges ranges = {.count = 0};
  add_ranges(&ranges, set, false);
  if (ranges.count > MOST_COMPARED_RANGES ||
      (ranges.items[0].first == 0 && ranges.items[0].last == LAST_BYTE)) {
    const uint32_t id = key_table_add(&sets->tabled, set, sizeof *set, NULL);
    text_format(text, "gramc_%sbyte_sets_%u[%s] & 0x%02X", sets->owner, id / SETS_PER_TABLE, byte,
                1U << id % SETS_PER_TABLE);
    return;
  }
  for (uint32_t i = 0; i < ranges.count; i++) {
    text_add(text, i ? " || " : "");
    write_range_test(text, ranges.items[i], byte, ranges.count == 1);
  }
}

void byte_sets_write_run_name(ByteSets *sets, Text *text, const ByteRun *run) {
  text_format(text, "gramc_pass_%srun_%u", sets->owner, key_table_add(&sets->runs, run, sizeof *run, NULL));
}

static void join_around(ByteRanges *ranges) {
  if (ranges->count > 1 && ranges->items[0].first == 0 && ranges->items[ranges->count - 1].last == LAST_BYTE)
    ranges->items[0].first = ranges->items[--ranges->count].first;
}

/* The fewest ranges for the set, with or without its letters taken in both cases at once. */
static ByteRanges block_ranges(const ByteSet *set) {
  ByteSet letters = {{false}}, others = *set;
  for (uint32_t byte = 'a'; byte <= 'z'; byte++)
    if (set->has[byte] && set->has[byte ^ CASE_BIT]) {
      letters.has[byte] = true;
      others.has[byte] = others.has[byte ^ CASE_BIT] = false;
    }
  ByteRanges plain = {.count = 0}, folded = {.count = 0};
  add_ranges(&plain, set, false);
  join_around(&plain);
  add_ranges(&folded, &others, false);
  join_around(&folded);
  add_ranges(&folded, &letters, true);
  return folded.count < plain.count ? folded : plain;
}

static void write_block_test(Text *text, ByteRange range) {
  text_format(text, "gramc_%s(%s, ", range.first == range.last ? "equal" : "within",
              range.is_of_letters ? "gramc_or(block, gramc_spread(0x20))" : "block");
  c_write_byte(text, range.first);
  if (range.first != range.last) {
    text_add(text, ", ");
    c_write_byte(text, range.last);
  }
  text_add_char(text, ')');
}

/* The next token waits for the end of a run. So that end is taken from the one test for its usual bytes, and
   the slower test for all others only decides a branch, which the processor guesses. */
static void write_block_exits(Text *text, const ByteSet *usual_ends, bool has_several_tests) {
  ByteRanges usual = {.count = 0};
  add_ranges(&usual, usual_ends, false);
  if (!usual.count || !has_several_tests) {
    text_add(text, "    if (GRAMC_USUALLY(ends))\n"
                   "      return at + gramc_first_of(ends);\n");
    return;
  }
  text_add(text, "    const uint64_t usual = gramc_marks(");
  write_block_test(text, usual.items[0]);
  text_add(text, ");\n"
                 "    if (!GRAMC_USUALLY((ends & ~usual & (usual - 1)) == 0))\n"
                 "      return at + gramc_first_of(ends);\n"
                 "    if (GRAMC_USUALLY(usual))\n"
                 "      return at + gramc_first_of(usual);\n");
}

/* Tests for the bytes of the run or for all others, whichever is shorter; nothing if both are long. */
static void write_block_loop(Text *text, const ByteRun *run) {
  const ByteSet *set = &run->bytes;
  ByteSet others;
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    others.has[byte] = !set->has[byte];
  const ByteRanges inside = block_ranges(set), outside = block_ranges(&others);
  const ByteRanges *ranges = inside.count < outside.count ? &inside : &outside;
  if (!ranges->count || ranges->count > MOST_BLOCK_TESTS)
    return;
  text_add(text, "  for (; (size_t)(limit - at) >= sizeof(gramc_block); at += sizeof(gramc_block)) {\n"
                 "    const gramc_block block = gramc_load(at);\n");
  for (uint32_t i = 0; i < ranges->count; i++) {
    text_add(text, i ? "    marked = gramc_or(marked, " : "    gramc_block marked = ");
    write_block_test(text, ranges->items[i]);
    text_add(text, i ? ");\n" : ";\n");
  }
  text_format(text, "    const uint64_t ends = gramc_%s(marked);\n", ranges == &inside ? "gaps" : "marks");
  write_block_exits(text, &run->usual_ends, ranges->count > 1);
  text_add(text, "  }\n");
}

static void write_run_function(ByteSets *sets, Text *text, const ByteRun *run) {
  text_add(text, "GRAMC_SCANNER_INLINE const unsigned char *");
  byte_sets_write_run_name(sets, text, run);
  text_add(text, "(const unsigned char *at, const unsigned char *limit) {\n");
  write_block_loop(text, run);
  text_add(text, "  while (at != limit && (");
  byte_sets_write_test(sets, text, &run->bytes, "*at");
  text_add(text, "))\n    at++;\n  return at;\n}\n\n");
}

static void write_table(const ByteSets *sets, Text *text, uint32_t first) {
  uint32_t bits[BYTE_COUNT] = {0};
  for (uint32_t id = first; id < sets->tabled.keys.count && id < first + SETS_PER_TABLE; id++) {
    const ByteSet *set = sets->tabled.keys.items[id].bytes;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
      bits[byte] |= (uint32_t)set->has[byte] << (id - first);
  }
  text_add(text, "/* For each byte, a bit for each set that it is in. */\n");
  c_write_array(text, "unsigned char",
                arena_format(text->arena, "gramc_%sbyte_sets_%u", sets->owner, first / SETS_PER_TABLE), bits,
                BYTE_COUNT);
  text_add_char(text, '\n');
}

void byte_sets_write_definitions(ByteSets *sets, Text *text) {
  Text functions = {.arena = sets->runs.arena};
  for (uint32_t id = 0; id < sets->runs.keys.count; id++)
    write_run_function(sets, &functions, sets->runs.keys.items[id].bytes);
  for (uint32_t first = 0; first < sets->tabled.keys.count; first += SETS_PER_TABLE)
    write_table(sets, text, first);
  text_add(text, text_string(&functions));
}
