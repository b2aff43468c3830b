/* The tree's links, its lines and its wide nodes. */
#include "tests/unit/failing_allocator.h"
#include "tests/unit/runtime_fixture.h"

static const char nested[] = "%token WORD /[a-zé]+/\n%skip /\\s+/\n%%\n"
                             "list : '(' none item*[each] none ')' %as List ;\n"
                             "item : WORD | list | none '!' ;\n"
                             "none : ;";

static const char *random_lists(uint32_t seed, size_t length) {
  static const char *const pieces[] = {"(", ")", "é ", "word ", "!", "\n", "\r\n", "\r", "               "};
  Text text = {.arena = test_arena()};
  uint32_t depth = 1;
  text_add(&text, seed % 2 ? "\xEF\xBB\xBF(" : "\n(");
  for (uint32_t state = seed; depth; state = state * 1103515245U + 12345U) {
    const size_t piece = text.length > length ? 1 : (state >> 16) % COUNT_OF(pieces);
    if (piece == 1 && depth == 1 && text.length <= length)
      continue;
    text_add(&text, pieces[piece]);
    depth = depth + (piece == 0) - (piece == 1);
  }
  return text_string(&text);
}

static void check_children(const gramc_parser *parser, gramc_node node) {
  size_t index = 0;
  gramc_node in_field = gramc_child_by_field(parser, node, FIRST_FIELD);
  for (gramc_node child = gramc_first_child(parser, node); child; child = gramc_next_sibling(parser, child)) {
    ck_assert_uint_eq(gramc_parent(parser, child), node);
    ck_assert_uint_eq(gramc_child_at(parser, node, index++), child);
    ck_assert((child == in_field) == (gramc_symbol_of(parser, child) == runtime_symbol(parser, "item")));
    in_field = child == in_field ? gramc_next_in_field(parser, child) : in_field;
  }
  ck_assert_uint_eq(gramc_child_count(parser, node), index);
  ck_assert_uint_eq(gramc_child_at(parser, node, index), 0);
  ck_assert_uint_eq(in_field, 0);
}

TEST_LOOP(links_agree_and_a_walk_meets_each_node_once, 8) {
  gramc_parser *parser = runtime_parser(
      nested, false, (gramc_options){.build_tree = true, .keep_skipped = _i & 2, .recover = _i & 4});
  ck_assert_int_eq(runtime_parse(parser, random_lists((uint32_t)_i, 1500), 0), GRAMC_OK);
  gramc_node left = 0;
  for (gramc_walk_step walk = gramc_walk_from(gramc_root(parser)); walk.node; gramc_walk_on(parser, &walk))
    if (walk.is_leaving)
      ck_assert_uint_eq(walk.node, ++left);
    else
      check_children(parser, walk.node);
  ck_assert_uint_eq(left, gramc_root(parser));
  ck_assert_uint_eq(gramc_parent(parser, left) | gramc_next_sibling(parser, left), 0);
  gramc_free(parser);
}

TEST(a_walk_can_pass_over_children_and_stays_below_its_top) {
  gramc_parser *parser = runtime_parser(nested, false, (gramc_options){.build_tree = true});
  runtime_parse(parser, "((a (b) c) d)", 0);
  Text words = {.arena = test_arena()};
  const gramc_node inner =
      gramc_first_child(parser, gramc_child_by_field(parser, gramc_root(parser), FIRST_FIELD));
  for (gramc_walk_step walk = gramc_walk_from(inner); walk.node; gramc_walk_on(parser, &walk)) {
    walk.is_leaving |= walk.node != inner && gramc_label_of(parser, walk.node);
    if (!walk.is_leaving && gramc_kind_of(parser, walk.node) == GRAMC_NODE_TOKEN)
      text_add_char(&words, *gramc_text_of(parser, walk.node).text);
  }
  ck_assert_str_eq(text_string(&words), "(ac)");
  gramc_free(parser);
}

TEST_LOOP(a_number_that_is_no_node_gives_nothing, 4) {
  gramc_parser *parser = runtime_parser(nested, false, (gramc_options){.build_tree = true});
  runtime_parse(parser, _i == 3 ? "(a (b) c" : "(a)", 0);
  const gramc_node nodes[] = {0, gramc_root(parser) + 1, UINT32_MAX, 2}, node = nodes[_i];
  ck_assert_uint_eq(
      gramc_first_child(parser, node) | gramc_next_sibling(parser, node) | gramc_parent(parser, node), 0);
  ck_assert_uint_eq(gramc_child_count(parser, node) | gramc_next_in_field(parser, node), 0);
  ck_assert_uint_eq(gramc_label_of(parser, node) | gramc_field_of(parser, node) |
                        gramc_location_of(parser, node).first_line,
                    0);
  ck_assert_ptr_null(gramc_label_name(parser, _i ? 2 : GRAMC_NO_LABEL));
  ck_assert_ptr_null(gramc_field_name(parser, _i ? FIRST_FIELD + 1 : GRAMC_NO_FIELD));
  gramc_free(parser);
}

static gramc_position counted_position(const char *text, uint64_t offset) {
  gramc_position at = {offset, 1, 1, false};
  for (size_t i = text[0] == '\xEF' ? 3 : 0; i < offset; i++) {
    const bool ends_line = text[i] == '\r' || text[i] == '\n';
    at.line += ends_line && !(text[i] == '\n' && i && text[i - 1] == '\r');
    at.column = ends_line ? 1 : at.column + ((text[i] & 0xC0) != 0x80);
  }
  return at;
}

TEST_LOOP(lines_are_right_in_any_order_and_with_no_memory_for_an_index, 8) {
  FailingAllocator allocator = {0};
  const char *text = random_lists((uint32_t)_i, 6000);
  gramc_parser *parser = runtime_parser(
      nested, false,
      (gramc_options){.build_tree = true, .reallocate = failing_reallocate, .allocator = &allocator});
  ck_assert_int_eq(runtime_parse(parser, text, _i & 2 ? 7 : 0), GRAMC_OK);
  for (gramc_node i = 0; i < 400; i++) {
    allocator.failing_call = _i & 4 ? allocator.calls + 1 : 0;
    const gramc_location location = gramc_location_of(parser, i * 7919 % gramc_root(parser) + 1);
    const gramc_position first = counted_position(text, location.offset),
                         last = counted_position(text, location.offset + location.length);
    ck_assert(location.first_line == first.line && location.first_column == first.column);
    ck_assert(location.last_line == last.line && location.last_column == last.column);
  }
  ck_assert_uint_eq(gramc_error_count(parser), 0);
  gramc_free(parser);
}

TEST(a_small_tree_over_a_long_text_needs_little_memory) {
  gramc_parser *parser =
      runtime_parser(nested, false, (gramc_options){.build_tree = true, .max_memory = 20000});
  ck_assert_int_eq(runtime_parse(parser, arena_format(test_arena(), "(a%100000s)", ""), 0), GRAMC_OK);
  gramc_free(parser);
}

TEST_LOOP(extents_and_fields_are_right_on_both_sides_of_4_gib, 4) {
  const uint64_t end = UINT64_C(0xFFFFFFFE) + (uint64_t)_i;
  gramc_memory memory = {.limit = SIZE_MAX};
  gramc_tree tree = {0};
  gramc_nodes_init(&tree.nodes, &memory, 10, 8, false);
  gramc_tree_reset(&tree);
  ck_assert(gramc_tree_deepen(&tree, 2) && gramc_tree_shift(&tree, 0, 2, 0, 1));
  gramc_tree_name(&tree, 0, true, 7);
  ck_assert(gramc_tree_shift(&tree, 1, 3, end - 1, end) && gramc_tree_reduce(&tree, 0, 9) &&
            gramc_tree_finish(&tree));
  ck_assert(tree.nodes.is_wide == (end > UINT32_MAX));
  ck_assert(gramc_node_extent(&tree.nodes, 2).offset == end - 1 &&
            gramc_node_extent(&tree.nodes, 3).length == end);
  ck_assert(gramc_node_field(&tree.nodes, 1) == 7 && gramc_node_number(&tree.nodes, 3) == 9);
  gramc_tree_release(&tree);
}
