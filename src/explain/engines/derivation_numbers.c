#include "explain/engines/derivation_numbers.h"

#include "base/vector.h"
#include "runtime/api/api.h"

typedef enum { PRE_ORDER, POST_ORDER, REVERSE_POST_ORDER } Order;

static void print_rules(const gramc_parser *parser, gramc_status status, Order order) {
  Arena arena = {0};
  IdVector rules = {0};
  const gramc_node root = status == GRAMC_OK ? gramc_root(parser) : 0;
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk))
    if (walk.is_leaving == (order != PRE_ORDER) && gramc_rule_of(parser, walk.node))
      VECTOR_PUSH(&arena, rules, gramc_rule_of(parser, walk.node));
  for (uint32_t i = 0; i < rules.count; i++)
    printf(i ? " %u" : "%u", rules.items[order == REVERSE_POST_ORDER ? rules.count - 1 - i : i]);
  puts(root ? "" : "error");
  arena_free(&arena);
}

void print_leftmost(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  (void)command;
  print_rules(parser, status, PRE_ORDER);
}

void print_rightmost(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  (void)command;
  print_rules(parser, status, REVERSE_POST_ORDER);
}

void print_reductions(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  (void)command;
  print_rules(parser, status, POST_ORDER);
}
