#include "explain/forest/warnings.h"

#include "base/text.h"
#include "explain/forest/rivals.h"

#include <string.h>

enum {
  MOST_WARNINGS = 20, /* for one sentence */
  MOST_SHOWN = 120,   /* nodes of a reading */
  KEPT_LEAVES = 3,    /* at each end of a long row of leaves */
};

static bool is_leaf_at(const FlatTree *tree, uint32_t index, uint32_t depth) {
  return index < tree->count && tree->items[index].depth == depth &&
         (tree->items[index].is_closed || !tree->items[index].reading.rule);
}

static bool is_amid_leaves(const FlatTree *tree, uint32_t index) {
  bool is_amid = index >= KEPT_LEAVES;
  for (uint32_t at = index - KEPT_LEAVES; is_amid && at <= index + KEPT_LEAVES; at++)
    is_amid = is_leaf_at(tree, at, tree->items[index].depth);
  return is_amid;
}

static void word_node(Text *text, const gramc_parser *parser, const FlatNode *node) {
  if (node->reading.rule)
    text_format(text, " (%s", gramc_symbol_name(parser, (gramc_symbol)node->phrase.symbol));
  if (!node->reading.rule || (node->is_closed && node->phrase.length))
    text_format(text, " %s", phrase_quote(text->arena, parser, node->phrase));
}

/* As --print=tree has it, but a closed node shows its text in place of its children. */
static const char *word_tree(Arena *arena, const gramc_parser *parser, const FlatTree *whole) {
  const FlatTree joined = flat_tree_with_runs(arena, parser, whole), *tree = &joined;
  Text text = {.arena = arena};
  uint32_t at = 0;
  for (uint32_t shown = 0; at < tree->count && shown < MOST_SHOWN; at++) {
    if (is_amid_leaves(tree, at)) {
      text_add(&text, is_amid_leaves(tree, at - 1) ? "" : " ...");
      continue;
    }
    word_node(&text, parser, &tree->items[at]);
    for (uint32_t left = flat_tree_endings(tree, at); left; left--)
      text_add_char(&text, ')');
    shown++;
  }
  text_add(&text, at < tree->count ? " ..." : "");
  return text_string(&text);
}

/* A Source has neither NULs nor the line ends and byte-order mark that the input may have. NULL where the
   input is too large for one. */
static const Source *source_up_to(Arena *arena, const AmbiguityCheck *check, uint64_t end) {
  char *bytes = arena_string(arena, phrase_text(check->parser, (Phrase){0}).text, (size_t)end);
  for (size_t i = 0; i < end; i++)
    bytes[i] = bytes[i] ? bytes[i] : '?';
  const char *problem = NULL;
  return source_from_bytes(arena, check->whereabouts.path, bytes, (size_t)end, &problem);
}

static const Source *source_of_input(const AmbiguityCheck *check) {
  const Source *whole = source_up_to(check->arena, check, check->parser->machine.input.window.length);
  Source *source = whole ? arena_copy(check->arena, whole, 1, sizeof *whole) : NULL;
  if (source)
    source->lines_before = (uint32_t)check->whereabouts.lines_before;
  return source;
}

static uint32_t offset_in(const Source *source, const AmbiguityCheck *check, uint64_t offset) {
  Arena scratch = {0};
  const Source *before = source ? source_up_to(&scratch, check, offset) : NULL;
  const uint32_t length = before && before->length <= source->length ? before->length : 0;
  arena_free(&scratch);
  return length;
}

static void add_reading(Arena *arena, const AmbiguityCheck *check, Diagnostic *warning, const char *words,
                        const FlatTree *tree) {
  diagnostic_add_note(warning, check->grammar->rules[tree->items[0].reading.rule - 1].location, "%s%s", words,
                      word_tree(arena, check->parser, tree));
}

static void warn(Arena *arena, const AmbiguityCheck *check, const Source *source, const ChosenTree *chosen,
                 Rivalry *rivalry) {
  const gramc_parser *parser = check->parser;
  flat_tree_complete(arena, &rivalry->other, check->forest, &chosen->phrases);
  KeyTable shared = {.arena = arena};
  for (uint32_t i = 0; i < rivalry->other.count; i++)
    if (rivalry->other.items[i].is_closed)
      key_table_add(&shared, &rivalry->other.items[i].phrase, sizeof(Phrase), NULL);
  const FlatTree taken = flat_tree_of_node(arena, parser, rivalry->node, &shared);
  const Phrase phrase = taken.items[0].phrase;
  const Location span = {source, offset_in(source, check, phrase.offset),
                         offset_in(source, check, phrase.offset + phrase.length)};
  Diagnostic *warning = report_warning(
      check->diagnostics, WARNING_AMBIGUOUS, span, "%s can be read as '%s' in more than one way",
      phrase_quote(arena, parser, phrase), gramc_symbol_name(parser, (gramc_symbol)phrase.symbol));
  add_reading(arena, check, warning, "the chosen reading is", &taken);
  add_reading(arena, check, warning, "another is", &rivalry->other);
}

void forest_warn(const AmbiguityCheck *check) {
  if (!gramc_forest_next_ambiguity(check->forest, 0))
    return;
  Arena arena = {0};
  const ChosenTree chosen = chosen_tree_new(&arena, check->parser);
  const RivalryVector rivalries =
      forest_find_rivals(&arena, check->grammar, check->parser, check->forest, &chosen, MOST_WARNINGS + 1);
  const Source *source = rivalries.count ? source_of_input(check) : NULL;
  for (uint32_t i = 0; i < rivalries.count && i < MOST_WARNINGS; i++)
    warn(&arena, check, source, &chosen, &rivalries.items[i]);
  if (rivalries.count > MOST_WARNINGS)
    report_note(check->diagnostics, (Location){0}, "only the first %d ambiguities in '%s' are shown",
                MOST_WARNINGS, check->whereabouts.path);
  arena_free(&arena);
}
