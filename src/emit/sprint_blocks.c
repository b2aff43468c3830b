#include "emit/sprint_blocks.h"

#include "emit/actions.h"
#include "emit/sprint_returns.h"

/* How many cells one block may run through. */
enum { LONGEST_BLOCK = 24 };

static const char *const entry_names[] = {"fresh", "held"};

/* A frame or a bracket that the block drops again is never stored. */
typedef struct {
  Sprint *sprint;
  const gramc_machine *machine;
  Text text;
  EntryKind entry;
  IdVector frames;  /* still to push */
  SymbolId bracket; /* likewise, or NO_ID */
  int slots;        /* added so far */

  /* For error rules: the symbols that it adds to yacc's stack. */
  int height, lowest, shifted_height;
  bool shifts, has_code;
} Block;

Sprint sprint_new(Arena *arena, const Tables *tables) {
  const Lexicon *lexicon = &tables->grammar->lexicon;
  bool *has_action = ARENA_ARRAY(arena, bool, tables->machine.token_count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    if (lexicon->lexemes.items[i].action && lexicon->lexemes.items[i].token != NO_ID)
      has_action[lexicon->lexemes.items[i].token] = true;
  return (Sprint){.arena = arena,
                  .tables = tables,
                  .sole_returns = sprint_sole_returns(arena, tables),
                  .has_action = has_action,
                  .margin = 1,
                  .is_wanted = {ARENA_ARRAY(arena, bool, tables->state_count),
                                ARENA_ARRAY(arena, bool, tables->state_count)}};
}

const char *sprint_label(Sprint *sprint, EntryKind kind, uint32_t state) {
  if (!sprint->is_wanted[kind][state])
    VECTOR_PUSH(sprint->arena, sprint->wanted[kind], state);
  sprint->is_wanted[kind][state] = true;
  return arena_format(sprint->arena, "%s_%u", entry_names[kind], state);
}

bool sprint_avoids(const Sprint *sprint, uint32_t cell) {
  const gramc_machine *machine = &sprint->tables->machine;
  for (const gramc_cell *at = &machine->cells[cell];; at = &machine->cells[at->next]) {
    for (uint32_t i = 0; i < at->mark_count; i++)
      if (machine->markers[machine->marks[at->marks + i]].kind == GRAMC_MARKER_TIE)
        return true;
    if (at->operation != GRAMC_OP_CALL)
      return at->operation == GRAMC_OP_ERROR || at->operation == GRAMC_OP_FORK;
    /* The token may not fit, and a push would then spoil the way back to the anchor. */
    if (at == &machine->cells[cell] && !(at->flags & GRAMC_MAY_SHIFT))
      return true;
  }
}

static void note_growth(const Block *block, int64_t growth) {
  if (growth >= block->sprint->margin)
    block->sprint->margin = (uint32_t)growth + 1;
}

static void move_slots(Block *block, int count) {
  if (count)
    text_format(&block->text, "  slot %c= %d;\n", count < 0 ? '-' : '+', count < 0 ? -count : count);
  block->slots += count;
  note_growth(block, block->slots);
}

static void write_stop(Block *block) {
  block->sprint->stops[block->entry] = true;
  text_format(&block->text, "    goto stop_%s;\n", entry_names[block->entry]);
}

static void write_marker(Block *block, uint32_t id) {
  const gramc_marker *marker = &block->machine->markers[id];
  const uint32_t stored = marker->brackets - (marker->brackets && block->bracket != NO_ID);
  block->bracket = marker->brackets ? NO_ID : block->bracket;
  block->has_code |= marker->has_code;
  if (marker->kind != GRAMC_MARKER_IDLE) {
    block->height -= (int)marker->length;
    block->lowest = block->height < block->lowest ? block->height : block->lowest;
    block->height++;
  }
  if (stored)
    text_format(&block->text, "  bracket -= %u;\n", stored);
  if (!marker->has_code)
    return;
  move_slots(block, -(int)marker->slots);
  text_format(&block->text, "  if (%s(parser, slot))\n",
              actions_function(block->sprint->arena, block->sprint->tables->markers, id));
  write_stop(block);
  move_slots(block, marker->has_slot);
}

static void write_shift(Block *block, SymbolId token) {
  const Tables *tables = block->sprint->tables;
  const unsigned flags = block->machine->terminals[token].flags;
  const bool is_text = !block->sprint->has_action[token] && !tables->grammar->symbols[token].type &&
                       !tables->grammar->symbols[token].destructor && !tables->markers->slots.has_locations;
  if (flags & GRAMC_HAS_SLOT && is_text) {
    text_add(&block->text, "  gramc_sprint_text(slot, start, cursor);\n");
  } else if (flags & GRAMC_HAS_SLOT || block->sprint->has_action[token]) {
    text_format(&block->text, "  token = gramc_sprint_token(parser, slot, start, cursor, %u, %s);\n", token,
                block->sprint->has_action[token] ? "action" : "0");
    text_add(&block->text, "  if (gramc_evaluate(parser, &token, slot))\n");
    write_stop(block);
  }
  move_slots(block, flags & GRAMC_HAS_SLOT ? 1 : 0);
  text_add(&block->text, "  tokens++;\n");
  block->bracket = flags & GRAMC_IS_BRACKET ? token : NO_ID;
  block->entry = ENTRY_FRESH;
  block->shifts = true;
  block->shifted_height = ++block->height;
}

const char *sprint_pop(const Sprint *sprint) {
  if (!sprint->tables->machine.has_error_rules)
    return "  state = GRAMC_POP(frame);\n";
  return "  if (frame <= run.intact && !gramc_sprint_pop(parser, &run, frame))\n    goto leave_fresh;\n"
         "  state = GRAMC_POP(frame);\n";
}

/* Stores what is left to push, and jumps to a state; NO_ID is the one on top of the stack. */
static void write_jump(Block *block, uint32_t state) {
  Sprint *sprint = block->sprint;
  Text full = {.arena = sprint->arena};
  for (uint32_t i = 0; i < block->frames.count; i++)
    text_format(&block->text, "  *frame++ = %u;\n", block->frames.items[i]);
  note_growth(block, block->frames.count);
  if (block->bracket != NO_ID)
    text_format(&block->text,
                "  *bracket++ = (gramc_bracket){(uintptr_t)start + run.to_offset, %u, false};\n",
                block->bracket);
  text_add(&full, block->frames.count ? " || frame >= run.frame_end" : "");
  text_add(&full, block->bracket != NO_ID ? " || bracket >= run.bracket_end" : "");
  text_add(&full, block->slots > 0 ? " || slot >= run.slot_end" : "");
  if (full.length)
    text_format(&block->text, "  if (GRAMC_RARELY(%s)) {\n  %s    goto leave_%s;\n  }\n",
                full.bytes + sizeof " ||",
                state == NO_ID ? sprint_pop(sprint) : arena_format(sprint->arena, "  state = %u;\n", state),
                entry_names[block->entry]);
  sprint->returns[block->entry] |= state == NO_ID;
  if (state == NO_ID)
    text_format(&block->text, "  goto return_%s;\n", entry_names[block->entry]);
  else
    text_format(&block->text, "  goto %s;\n", sprint_label(sprint, block->entry, state));
}

/* Writes the chain of one cell, and returns the state that it ends in; NO_ID for one on the stack. */
static uint32_t write_chain(Block *block, const gramc_cell *cell, SymbolId token) {
  for (;; cell = &block->machine->cells[cell->next]) {
    for (uint32_t i = 0; i < cell->mark_count; i++)
      write_marker(block, block->machine->marks[cell->marks + i]);
    if (cell->operation == GRAMC_OP_EXIT)
      return block->frames.count ? VECTOR_POP(block->frames) : NO_ID;
    if (cell->operation == GRAMC_OP_SHIFT)
      write_shift(block, token);
    if (cell->operation != GRAMC_OP_CALL)
      return cell->target;
    VECTOR_PUSH(block->sprint->arena, block->frames, cell->target);
  }
}

/* The cell that a block can go on with in a state, or 0. */
static uint32_t next_cell(const Block *block, uint32_t state) {
  const gramc_machine *machine = block->machine;
  if (state == NO_ID || (machine->has_error_rules && machine->may_be_refuge[state]))
    return 0;
  const uint32_t eager = machine->states[state].eager;
  return block->entry == ENTRY_FRESH || machine->cells[eager].operation != GRAMC_OP_CALL ? eager : 0;
}

/* What has to come before a block, to keep the refuges of error rules. */
static const char *refuge_keeping(const Block *block, uint32_t cell) {
  Text text = {.arena = block->sprint->arena};
  const char *reaches =
      arena_format(text.arena, "parser->refuges.height < run.refuge_height + %d", -block->lowest);
  const bool may_misfit =
      block->entry == ENTRY_HELD && !(block->machine->cells[cell].flags & GRAMC_MAY_SHIFT);
  if (may_misfit && (block->has_code || block->lowest))
    text_format(&text, "  if (%s%s!gramc_sprint_fits(parser, %u, frame, kind))\n    goto undo;\n",
                block->has_code ? "" : reaches, block->has_code ? "" : " && ", cell);
  if (block->lowest)
    text_format(&text, "  if (%s)\n    gramc_sprint_reach(parser, &run, %d);\n", reaches, -block->lowest);
  if (block->shifts)
    text_format(&text, "  parser->refuges.shifted_height = parser->refuges.height + (size_t)%d;\n",
                block->shifted_height);
  if (block->height)
    text_format(&text, "  parser->refuges.height += (size_t)%d;\n", block->height);
  return text_string(&text);
}

const char *sprint_block(Sprint *sprint, uint32_t state, uint32_t cell, SymbolId token) {
  const gramc_machine *machine = &sprint->tables->machine;
  Block block = {.sprint = sprint,
                 .machine = machine,
                 .text = {.arena = sprint->arena},
                 .entry = token == NO_ID ? ENTRY_FRESH : ENTRY_HELD,
                 .bracket = NO_ID};
  const uint32_t sole_return = sprint->sole_returns[state];
  state = write_chain(&block, &machine->cells[cell], token);
  for (unsigned count = 1; count < LONGEST_BLOCK && next_cell(&block, state); count++)
    state = write_chain(&block, &machine->cells[next_cell(&block, state)], NO_ID);
  if (state == NO_ID && sole_return != NO_ID) {
    text_add(&block.text, machine->has_error_rules ? sprint_pop(sprint) : "  frame--;\n");
    state = sole_return;
  }
  write_jump(&block, state);
  return arena_format(sprint->arena, "%s%s", machine->has_error_rules ? refuge_keeping(&block, cell) : "",
                      text_string(&block.text));
}
