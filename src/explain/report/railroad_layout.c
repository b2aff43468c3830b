/* Gives each rail its size, and each of its parts a place. */
#include "explain/report/railroad.h"

enum {
  GAP = 12,
  ROW_GAP = 8,
  BOX_PADDING = 20,
  NUMBER_HEIGHT = 13,
  LABEL_HEIGHT = 16,
  LEAST_WIDTH = 160,
  COLUMN_LENGTH = 7
};

static int larger(int a, int b) {
  return a > b ? a : b;
}

/* Places a part, and stretches its parent to hold it. */
static void place(Rail *rail, Rail *part, int x, int y) {
  part->x = x;
  part->y = y;
  rail->width = larger(rail->width, x + part->width);
  rail->up = larger(rail->up, part->up - y);
  rail->down = larger(rail->down, y + part->down);
}

/* Where a part enters that is to be clear of `bottom`, with room for a bend from the track at `track`. */
static int below(const Rail *part, int bottom, int track) {
  return larger(bottom + ROW_GAP + part->up, track + RAIL_TURN);
}

static void extend_line(Rail *line, Rail *part) {
  place(line, part, line->width + (line->width ? GAP : 0), line->drop);
  line->drop += part->drop;
}

static RailVector break_lines(Arena *arena, RailVector parts, int available) {
  RailVector lines = {0};
  for (uint32_t i = 0; i < parts.count; i++) {
    Rail *part = parts.items[i];
    /* A number or a mark is never alone on its line. */
    if (!i || (VECTOR_LAST(lines)->width > 4 * GAP && part->kind != RAIL_FALLBACK &&
               VECTOR_LAST(lines)->width + GAP + part->width > available)) {
      Rail *line = ARENA_NEW(arena, Rail);
      line->kind = RAIL_SEQUENCE;
      VECTOR_PUSH(arena, lines, line);
    }
    Rail *line = VECTOR_LAST(lines);
    VECTOR_PUSH(arena, line->parts, part);
    extend_line(line, part);
  }
  return lines;
}

static void lay_out_sequence(Arena *arena, Rail *rail, int available) {
  const RailVector lines = break_lines(arena, rail->parts, available);
  if (lines.count == 1)
    *rail = *lines.items[0];
  if (lines.count <= 1)
    return;
  *rail = (Rail){.kind = RAIL_ROWS, .parts = lines};
  for (uint32_t i = 0; i < lines.count; i++) {
    Rail *line = lines.items[i];
    /* The way back runs half-way between two lines. */
    place(rail, line, RAIL_TURN, i ? rail->down + 2 * RAIL_TURN + line->up - ROW_GAP : 0);
    rail->drop = line->y + line->drop;
  }
  rail->width += RAIL_RADIUS;
}

static void lay_out_columns(Rail *rail, uint32_t column_count) {
  const uint32_t length = (rail->parts.count + column_count - 1) / column_count;
  int bottom = 0, track = 0;
  for (uint32_t i = 0; i < rail->parts.count; i++) {
    Rail *part = rail->parts.items[i];
    if (i % length == 0)
      bottom = track = 0;
    place(rail, part, (int)(i / length) * rail->column_width + RAIL_TURN, below(part, bottom, track));
    bottom = part->y + part->down;
    track = part->y + part->drop;
  }
  rail->kind = RAIL_COLUMNS;
  rail->width = VECTOR_LAST(rail->parts)->x - RAIL_TURN + rail->column_width;
  rail->drop = rail->down += RAIL_TURN;
}

/* A choice, or a loop and its way back. */
static void lay_out_branches(Rail *rail) {
  int track = 0;
  for (uint32_t i = 0; i < rail->parts.count; i++) {
    Rail *part = rail->parts.items[i];
    place(rail, part, RAIL_TURN, i ? below(part, rail->down, track) : 0);
    track = part->y + part->drop;
  }
  rail->drop = rail->parts.items[0]->drop;
  rail->width += RAIL_TURN;
}

static void lay_out_choice(Rail *rail, int available) {
  for (uint32_t i = 0; i < rail->parts.count; i++)
    rail->column_width = larger(rail->column_width, rail->parts.items[i]->width + 2 * RAIL_TURN);
  const uint32_t wanted = rail->parts.count / COLUMN_LENGTH, fit = (uint32_t)(available / rail->column_width);
  if (wanted > 1 && fit > 1)
    lay_out_columns(rail, wanted < fit ? wanted : fit);
  else
    lay_out_branches(rail);
}

void railroad_lay_out(Arena *arena, Rail *rail, int available_width) {
  const int inside = larger(available_width - 2 * RAIL_TURN, LEAST_WIDTH);
  for (uint32_t i = 0; i < rail->parts.count; i++)
    railroad_lay_out(arena, rail->parts.items[i], rail->parts.count > 1 ? inside : available_width);
  switch (rail->kind) {
  case RAIL_SYMBOL:
  case RAIL_RESTRICTION:
    rail->width = rail->label.width + BOX_PADDING;
    rail->up = rail->down = RAIL_BOX_HEIGHT / 2;
    break;
  case RAIL_NUMBER:
    rail->width = larger(rail->label.width - GAP / 2, GAP / 2);
    rail->up = NUMBER_HEIGHT;
    break;
  case RAIL_LABEL:
    rail->width = rail->label.width;
    rail->up = LABEL_HEIGHT;
    break;
  case RAIL_FALLBACK:
    rail->width = RAIL_MARK_SIZE;
    rail->up = rail->down = RAIL_MARK_SIZE / 2;
    break;
  case RAIL_SEQUENCE:
    lay_out_sequence(arena, rail, available_width);
    break;
  case RAIL_CHOICE:
    lay_out_choice(rail, available_width);
    break;
  case RAIL_OPTION:
    lay_out_branches(rail);
    rail->up = larger(rail->up + ROW_GAP, RAIL_TURN);
    break;
  case RAIL_LOOP:
    lay_out_branches(rail);
    rail->width += GAP;
    for (uint32_t i = 0; i < rail->parts.count; i++)
      rail->parts.items[i]->x = (rail->width - rail->parts.items[i]->width) / 2;
    break;
  case RAIL_ROWS:
  case RAIL_COLUMNS:
    break; /* only this pass makes them */
  }
}
