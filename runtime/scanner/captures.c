/* The \1 of an %until. The opener is read again with an automaton for each of its three parts, along all ways
   to divide it at once. Of two ways that meet, that with the later group stays, then that with the longer. */
#include "runtime/scanner/parts.h"

enum { GRAMC_GROUP_PART = 1, GRAMC_LAST_PART = 2 };

static bool gramc_is_greedier(gramc_division a, gramc_division b) {
  return a.group_begin != b.group_begin ? a.group_begin > b.group_begin : a.group_end > b.group_end;
}

/* Adds a division to those from the index `first` on. */
static bool gramc_merge_division(gramc_scanner *scanner, size_t first, gramc_division division) {
  for (size_t i = first; i < scanner->divisions.count; i++) {
    gramc_division *other = &scanner->divisions.items[i];
    if (other->part == division.part && other->state == division.state) {
      if (gramc_is_greedier(division, *other))
        *other = division;
      return true;
    }
  }
  return GRAMC_APPEND(scanner->memory, scanner->divisions, division);
}

/* Adds it, and those that go on to the next parts at the offset `at`. */
static bool gramc_add_divisions(gramc_scanner *scanner, const gramc_terminator *terminator, size_t first,
                                gramc_division division, size_t at) {
  while (division.state) {
    if (!gramc_merge_division(scanner, first, division))
      return false;
    if (division.part == GRAMC_LAST_PART || !scanner->lexicon->matches[division.state])
      break;
    division.state = terminator->part_starts[++division.part];
    division.group_end = at;
    if (division.part == GRAMC_GROUP_PART)
      division.group_begin = at;
  }
  return true;
}

static bool gramc_advance_divisions(gramc_scanner *scanner, const gramc_terminator *terminator,
                                    const unsigned char *opener, size_t at) {
  const size_t old_count = scanner->divisions.count;
  for (size_t i = 0; i < old_count; i++) {
    gramc_division division = scanner->divisions.items[i];
    division.state = gramc_next_state(scanner->lexicon, division.state, opener[at]);
    if (!gramc_add_divisions(scanner, terminator, old_count, division, at + 1))
      return false;
  }
  scanner->divisions.count -= old_count;
  for (size_t i = 0; i < scanner->divisions.count; i++)
    scanner->divisions.items[i] = scanner->divisions.items[old_count + i];
  return true;
}

GRAMC_INTERNAL bool gramc_find_group(gramc_scanner *scanner, const gramc_terminator *terminator,
                                     const unsigned char *opener, gramc_division *found) {
  *found = (gramc_division){0, 0, terminator->part_starts[0], 0};
  scanner->divisions.count = 0;
  if (!gramc_add_divisions(scanner, terminator, 0, *found, 0))
    return false;
  for (size_t at = 0; at < scanner->progress.match_length; at++)
    if (!gramc_advance_divisions(scanner, terminator, opener, at))
      return false;
  for (size_t i = 0; i < scanner->divisions.count; i++) {
    const gramc_division division = scanner->divisions.items[i];
    if (division.part == GRAMC_LAST_PART && scanner->lexicon->matches[division.state] &&
        gramc_is_greedier(division, *found))
      *found = division;
  }
  return true;
}
