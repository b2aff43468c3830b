/* Draws rails: all of the track as one path, and the boxes on top of it. */
#include "base/embedded.h"
#include "base/output.h"
#include "explain/report/railroad.h"

enum { DIAGRAM_WIDTH = 680, MARGIN = 6, END_LENGTH = 16, TITLE_HEIGHT = 22, BASELINE = 4 };

typedef struct {
  int x, y;
} Point;

typedef struct {
  const Railroad *railroad;
  Text track, boxes;
} Canvas;

static void draw_line(Canvas *canvas, Point from, int to_x) {
  if (from.x != to_x)
    text_format(&canvas->track, "M%d %dH%d", from.x, from.y, to_x);
}

/* Along to `via_x`, up or down there, and along to `to`. */
static void draw_bend(Canvas *canvas, Point from, int via_x, Point to) {
  if (from.y == to.y) {
    draw_line(canvas, from, to.x);
    return;
  }
  const int in = via_x > from.x ? RAIL_RADIUS : -RAIL_RADIUS, out = to.x > via_x ? RAIL_RADIUS : -RAIL_RADIUS;
  const int down = to.y > from.y ? RAIL_RADIUS : -RAIL_RADIUS;
  text_format(&canvas->track, "M%d %dH%dq%d 0 %d %dV%dq0 %d %d %dH%d", from.x, from.y, via_x - in, in, in,
              down, to.y - down, down, out, down, to.x);
}

static void draw_left_arrow(Canvas *canvas, Point tip) {
  text_format(&canvas->track, "M%d %dl-4 4 4 4", tip.x + 4, tip.y - 4);
}

static void draw_label(Canvas *canvas, const Rail *rail, Point at) {
  text_format(&canvas->boxes, "<text x=\"%d\" y=\"%d\">%s</text>", at.x + rail->width / 2, at.y + BASELINE,
              rail->label.markup);
}

static void draw_box(Canvas *canvas, const Rail *rail, Point at) {
  const Grammar *grammar = canvas->railroad->grammar;
  const bool is_characters = symbol_is_characters(&grammar->symbols[rail->id]);
  const bool is_token = is_characters || symbol_is_token(grammar, rail->id);
  const bool is_linked = canvas->railroad->fallbacks && !is_characters;
  const char *style = rail->kind == RAIL_RESTRICTION               ? "restriction"
                      : !is_token                                  ? "nonterminal"
                      : grammar->symbols[rail->id].name[0] == '\'' ? "literal"
                                                                   : "token";
  Text *boxes = &canvas->boxes;
  if (is_linked)
    text_format(boxes, "<a class=\"%s\" href=\"#%s\">", style,
                symbol_anchor(boxes->arena, grammar, rail->id));
  else
    text_format(boxes, "<g class=\"%s\">", style);
  text_format(boxes, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>", at.x, at.y - rail->up,
              rail->width, RAIL_BOX_HEIGHT, is_token ? RAIL_BOX_HEIGHT / 2 : 3);
  draw_label(canvas, rail, at);
  text_add(boxes, is_linked ? "</a>" : "</g>");
}

static void draw_mark(Canvas *canvas, const Rail *rail, Point at) {
  const int half = RAIL_MARK_SIZE / 2;
  text_format(&canvas->boxes,
              "<a class=\"mark\" href=\"#conflict-%u\"><title>Falls back to Earley here</title>"
              "<path d=\"M%d %dl%d %d %d %d %d %dz\"/>",
              (unsigned)rail->id + 1, at.x, at.y, half, -half, half, half, -half, half);
  draw_label(canvas, rail, at);
  text_add(&canvas->boxes, "</a>");
}

static Point entry_of(const Rail *part, Point parent) {
  return (Point){parent.x + part->x, parent.y + part->y};
}

static Point exit_of(const Rail *rail, Point entry) {
  return (Point){entry.x + rail->width, entry.y + rail->drop};
}

/* Draws the track that leads into the part, and where the kind of its parent has one, out of it. */
static void connect_part(Canvas *canvas, const Rail *rail, uint32_t index, Point at) {
  const Rail *part = rail->parts.items[index], *previous = index ? rail->parts.items[index - 1] : NULL;
  const Point in = entry_of(part, at), out = exit_of(part, in), end = exit_of(rail, at);
  const Point behind = previous ? exit_of(previous, entry_of(previous, at)) : at;
  if (rail->kind == RAIL_ROWS && previous) {
    const Point turn = {in.x, (at.y + previous->y + previous->down + in.y - part->up) / 2};
    draw_bend(canvas, behind, behind.x + RAIL_RADIUS, turn);
    draw_bend(canvas, turn, at.x + RAIL_RADIUS, in);
    draw_left_arrow(canvas, (Point){(behind.x + in.x) / 2, turn.y});
  } else if (rail->kind == RAIL_ROWS || rail->kind == RAIL_SEQUENCE) {
    draw_line(canvas, behind, in.x);
  } else if (rail->kind == RAIL_LOOP && previous) {
    draw_bend(canvas, (Point){end.x - RAIL_TURN, end.y}, end.x - RAIL_RADIUS, out);
    draw_bend(canvas, in, at.x + RAIL_RADIUS, (Point){at.x + RAIL_TURN, at.y});
    if (!part->width)
      draw_left_arrow(canvas, in);
  } else if (rail->kind == RAIL_COLUMNS) {
    const int left = in.x - RAIL_TURN, right = left + rail->column_width;
    draw_bend(canvas, at, left + RAIL_RADIUS, in);
    draw_bend(canvas, out, right - RAIL_RADIUS, end);
  } else {
    draw_bend(canvas, at, at.x + RAIL_RADIUS, in);
    draw_bend(canvas, out, end.x - RAIL_RADIUS, end);
  }
  if (rail->kind == RAIL_ROWS && index + 1 == rail->parts.count)
    draw_line(canvas, out, end.x);
}

static void draw_rail(Canvas *canvas, const Rail *rail, Point at) {
  const Point end = exit_of(rail, at);
  if (rail->kind == RAIL_SYMBOL || rail->kind == RAIL_RESTRICTION) {
    draw_box(canvas, rail, at);
  } else if (rail->kind == RAIL_FALLBACK) {
    draw_mark(canvas, rail, at);
  } else if (rail->kind == RAIL_NUMBER || rail->kind == RAIL_LABEL) {
    draw_line(canvas, at, end.x);
    text_format(&canvas->boxes, "<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>",
                rail->kind == RAIL_LABEL ? "label" : "number", at.x, at.y - BASELINE, rail->label.markup);
  } else if (rail->kind == RAIL_OPTION) {
    const Point top = {at.x + RAIL_TURN, at.y - rail->up};
    draw_bend(canvas, at, at.x + RAIL_RADIUS, top);
    draw_bend(canvas, top, end.x - RAIL_RADIUS, end);
  }
  for (uint32_t i = 0; i < rail->parts.count; i++) {
    connect_part(canvas, rail, i, at);
    draw_rail(canvas, rail->parts.items[i], entry_of(rail->parts.items[i], at));
  }
}

static void open_svg(Text *svg, const Railroad *railroad, Label name, Point size) {
  if (railroad->fallbacks)
    text_format(svg, "<svg class=\"railroad\" role=\"group\" style=\"--width:%dpx\"", size.x);
  else
    text_add(svg, "<!-- " OUTPUT_MARK " -->\n<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"railroad\" "
                  "role=\"img\"");
  text_format(svg, " aria-label=\"Railroad diagram of %s\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">",
              name.markup, size.x, size.y, size.x, size.y);
  if (!railroad->fallbacks)
    text_format(svg, "\n<style>\n%s</style>\n<text class=\"name\" x=\"%d\" y=\"%d\">%s</text>",
                embedded_file("templates/railroad.css"), MARGIN, TITLE_HEIGHT - BASELINE, name.markup);
}

int railroad_write(Text *svg, const Railroad *railroad, SymbolId nonterminal) {
  Arena scratch = {0};
  Rail *rail = railroad_build(&scratch, railroad, nonterminal);
  railroad_lay_out(&scratch, rail, DIAGRAM_WIDTH);

  Canvas canvas = {railroad, {.arena = &scratch}, {.arena = &scratch}};
  const Point start = {MARGIN + END_LENGTH, MARGIN + rail->up + (railroad->fallbacks ? 0 : TITLE_HEIGHT)};
  const Point end = exit_of(rail, start);
  text_format(&canvas.track, "M%d %dv12m0-6h%dM%d %dh%dm0-6v12", MARGIN, start.y - 6, END_LENGTH, end.x,
              end.y, END_LENGTH);
  draw_rail(&canvas, rail, start);

  const Label name = label_new(&scratch, railroad->grammar->symbols[nonterminal].name);
  Point size = {end.x + END_LENGTH + MARGIN, start.y + rail->down + MARGIN};
  if (!railroad->fallbacks && size.x < name.width + 2 * MARGIN)
    size.x = name.width + 2 * MARGIN;
  open_svg(svg, railroad, name, size);
  text_format(svg, "<path class=\"track\" d=\"%s\"/>%s</svg>\n", text_string(&canvas.track),
              text_string(&canvas.boxes));
  arena_free(&scratch);
  return size.y;
}
