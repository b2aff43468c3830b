/* A forest for Graphviz. A node with several readings has a circle for each, with its rule number, and what
   is no part of the chosen tree is grey. */
#include "base/text.h"
#include "explain/forest/chosen_tree.h"
#include "explain/forest/views.h"

typedef struct {
  Arena arena;
  const ForestView *view;
  ChosenTree chosen;
  bool *is_reached;
  IdVector reached;
} Drawing;

static const char grey[] = ", color=gray60, fontcolor=gray45";

static void start_statement(const Drawing *drawing) {
  fputs(drawing->view->is_one_line ? "\t" : "\n  ", stdout);
}

/* Graphviz reads escapes and HTML entities in a label. */
static void print_label(const char *label) {
  fputs("label=\"", stdout);
  for (; *label; label++)
    if (*label == '&')
      fputs("&amp;", stdout);
    else
      printf(*label == '"' || *label == '\\' ? "\\%c" : "%c", *label);
  putchar('"');
}

static void reach(Drawing *drawing, gramc_forest_node node) {
  if (!drawing->is_reached[node])
    VECTOR_PUSH(&drawing->arena, drawing->reached, node);
  drawing->is_reached[node] = true;
}

static uint32_t step_of(const Drawing *drawing, gramc_forest_node node) {
  return chosen_tree_find(&drawing->chosen, phrase_in_forest(drawing->view->forest, node));
}

static bool is_chosen(const Drawing *drawing, gramc_reading reading) {
  const gramc_forest *forest = drawing->view->forest;
  const uint32_t step = step_of(drawing, reading.node);
  if (step == NO_ID)
    return false;
  const ChosenStep *made = &drawing->chosen.steps.items[step];
  uint32_t next = made->begin;
  for (size_t i = 0; i < reading.child_count; i++) {
    const Phrase child = phrase_in_forest(forest, gramc_forest_child(forest, reading, i));
    const uint32_t last = chosen_tree_find_from(&drawing->chosen, drawing->view->parser, child, next);
    if (last == NO_ID)
      return false;
    next = last + 1;
  }
  return next == step && made->rule == reading.rule;
}

static void draw_edge(const Drawing *drawing, const char *from, const char *to, bool is_black) {
  start_statement(drawing);
  printf("%s -> %s%s;", from, to, is_black ? "" : " [color=gray60]");
}

static void draw_reading(Drawing *drawing, Arena *scratch, gramc_reading reading, bool has_circle) {
  const bool is_black = is_chosen(drawing, reading);
  const char *name = arena_format(scratch, "n%u", reading.node);
  if (has_circle) {
    const char *circle = arena_format(scratch, "%s_%zu", name, reading.index);
    start_statement(drawing);
    printf("%s [label=\"%u\", shape=circle, width=0.3, margin=0%s];", circle, reading.rule,
           is_black ? "" : grey);
    draw_edge(drawing, name, circle, is_black);
    name = circle;
  }
  for (size_t i = 0; i < reading.child_count; i++) {
    const gramc_forest_node child = gramc_forest_child(drawing->view->forest, reading, i);
    draw_edge(drawing, name, arena_format(scratch, "n%u", child), is_black);
    reach(drawing, child);
  }
}

static void draw_node(Drawing *drawing, gramc_forest_node node) {
  const ForestView *view = drawing->view;
  const Phrase phrase = phrase_in_forest(view->forest, node);
  const size_t count = gramc_forest_reading_count(view->forest, node);
  Arena scratch = {0};
  const char *label = count ? gramc_symbol_name(view->parser, (gramc_symbol)phrase.symbol)
                            : phrase_quote(&scratch, view->parser, phrase);
  start_statement(drawing);
  printf("n%u [", node);
  print_label(count > view->limit
                  ? arena_format(&scratch, "%s (%u of %zu readings)", label, view->limit, count)
                  : label);
  printf("%s%s];", count ? "" : ", shape=box", step_of(drawing, node) == NO_ID ? grey : "");
  for (size_t i = 0; i < count && i < view->limit; i++)
    draw_reading(drawing, &scratch, gramc_forest_reading(view->forest, node, i), count > 1);
  arena_free(&scratch);
}

void forest_print_dot(const ForestView *view) {
  const gramc_forest_node root = gramc_forest_root(view->forest);
  Drawing drawing = {.view = view};
  drawing.chosen = chosen_tree_new(&drawing.arena, view->parser);
  drawing.is_reached = ARENA_ARRAY(&drawing.arena, bool, (size_t)root + 1);
  fputs("digraph forest {", stdout);
  start_statement(&drawing);
  fputs("ordering=out; edge [arrowsize=0.5];", stdout);
  reach(&drawing, root);
  for (uint32_t i = 0; i < drawing.reached.count && !ferror(stdout); i++)
    draw_node(&drawing, drawing.reached.items[i]);
  puts(view->is_one_line ? "\t}" : "\n}");
  arena_free(&drawing.arena);
}
