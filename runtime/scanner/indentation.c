/* %indent. The blanks of each open level start with those of the level below. */
#include "runtime/scanner/parts.h"

#include <string.h>

static gramc_level gramc_level_at(const gramc_scanner *scanner, size_t level) {
  return level ? scanner->levels.items[level - 1] : (gramc_level){0, 0, 0};
}

/* Keeps the blanks of a deeper line as its target, since they may leave the window before its first token. */
static bool gramc_prepare_level(gramc_scanner *scanner, const unsigned char *blanks) {
  gramc_line *line = &scanner->context.line;
  scanner->levels.count = line->level > scanner->marked_levels ? line->level : scanner->marked_levels;
  const gramc_level last = gramc_level_at(scanner, scanner->levels.count);
  const gramc_level level = {last.first + last.length, line->blanks, line->level};
  scanner->blanks.count = level.first;
  if (!GRAMC_RESERVE(scanner->memory, scanner->blanks, level.length) ||
      !GRAMC_APPEND(scanner->memory, scanner->levels, level))
    return false;
  memcpy(scanner->blanks.items + level.first, blanks, level.length);
  line->target = scanner->levels.count;
  return true;
}

/* Passes the blanks that have come since the last call. A form feed starts a page, and so the count, anew. */
static void gramc_count_blanks(gramc_line *line, gramc_rest rest) {
  size_t at = line->passed, blanks = line->blanks;
  for (; at < rest.length && (rest.bytes[at] == ' ' || rest.bytes[at] == '\t' || rest.bytes[at] == '\f');
       at++)
    blanks = rest.bytes[at] == '\f' ? 0 : blanks + 1;
  line->passed = at;
  line->blanks = blanks;
}

GRAMC_INTERNAL gramc_scan_result gramc_measure_line(gramc_scanner *scanner, uint64_t offset,
                                                    gramc_rest rest) {
  gramc_line *line = &scanner->context.line;
  const gramc_level level = gramc_level_at(scanner, line->level);
  gramc_count_blanks(line, rest);
  if (line->passed == rest.length && !rest.is_last)
    return GRAMC_SCAN_MORE;
  const unsigned char *blanks = rest.bytes + line->passed - line->blanks;
  const size_t most = line->blanks < level.length ? line->blanks : level.length;
  size_t shared = 0;
  while (shared < most && blanks[shared] == scanner->blanks.items[level.first + shared])
    shared++;
  line->shared = shared;
  line->blanks_end = offset + line->passed;
  line->target = line->level;
  if (shared == level.length && line->blanks > shared && !gramc_prepare_level(scanner, blanks))
    return GRAMC_SCAN_NO_MEMORY;
  line->phase = GRAMC_LINE_EMPTY;
  return GRAMC_SCAN_TOKEN;
}

/* The level of a line that is no deeper than the last. If its blanks match none, it stays in the outermost
   that they do not start with, so that its neighbours are not wrong too. */
static size_t gramc_find_level(const gramc_scanner *scanner, size_t *closed) {
  const gramc_line *line = &scanner->context.line;
  size_t level = line->level;
  for (*closed = 0; gramc_level_at(scanner, level).length > line->shared; ++*closed) {
    const size_t below = gramc_level_at(scanner, level).below, length = gramc_level_at(scanner, below).length;
    if (length <= line->shared && length != line->blanks)
      break;
    level = below;
  }
  return level;
}

GRAMC_INTERNAL gramc_layout gramc_layout_due(const gramc_scanner *scanner) {
  const gramc_line *line = &scanner->context.line;
  gramc_layout layout = {scanner->lexicon->dedent, 0};
  if (line->phase == GRAMC_LINE_EMPTY && line->target > line->level)
    layout = (gramc_layout){scanner->lexicon->indent, 1};
  else if (line->phase == GRAMC_LINE_EMPTY)
    gramc_find_level(scanner, &layout.count);
  return layout;
}

GRAMC_INTERNAL bool gramc_open_line(gramc_scanner *scanner) {
  gramc_line *line = &scanner->context.line;
  const bool is_deeper = line->target > line->level;
  size_t closed = 0;
  if (!is_deeper)
    line->target = gramc_find_level(scanner, &closed);
  line->phase = line->target == line->level ? GRAMC_LINE_OPEN : GRAMC_LINE_DUE;
  if (is_deeper || gramc_level_at(scanner, line->target).length <= line->shared)
    return true;
  scanner->fault = (gramc_lexical_fault){
      line->shared < line->blanks ? GRAMC_CAUSE_MIXED_LEVEL : GRAMC_CAUSE_NO_LEVEL, 0, 0, false};
  return false;
}

GRAMC_INTERNAL uint32_t gramc_take_layout(gramc_scanner *scanner) {
  gramc_line *line = &scanner->context.line;
  const bool is_deeper = line->target > line->level;
  line->level = is_deeper ? line->target : gramc_level_at(scanner, line->level).below;
  if (line->level == line->target)
    line->phase = GRAMC_LINE_OPEN;
  return is_deeper ? scanner->lexicon->indent : scanner->lexicon->dedent;
}

GRAMC_INTERNAL uint32_t gramc_close_lines(gramc_scanner *scanner) {
  gramc_line *line = &scanner->context.line;
  const bool has_tokens = line->phase == GRAMC_LINE_OPEN;
  if (scanner->keeps_lines_open || (!has_tokens && !line->level))
    return 0;
  line->phase = GRAMC_LINE_NEW;
  if (!has_tokens)
    line->level = line->target = gramc_level_at(scanner, line->level).below;
  return has_tokens ? scanner->lexicon->newline : scanner->lexicon->dedent;
}
