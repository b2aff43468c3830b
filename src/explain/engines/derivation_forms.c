#include "explain/engines/derivation_forms.h"

#include "base/vector.h"

enum { MOST_DERIVATION_NODES = 10000 };

/* A form is the tokens that are final, and a stack of the nodes beside them, the nearest on top. */
typedef struct {
  Arena arena;
  const gramc_parser *parser;
  bool is_leftmost;
  IdVector final, due, children;
} Form;

static void print_nodes(const Form *form, IdVector nodes, bool is_reversed) {
  for (uint32_t i = 0; i < nodes.count; i++) {
    const gramc_node node = nodes.items[is_reversed ? nodes.count - 1 - i : i];
    printf(" %s", gramc_symbol_name(form->parser, gramc_symbol_of(form->parser, node)));
  }
}

static void print_form(const Form *form) {
  print_nodes(form, form->is_leftmost ? form->final : form->due, false);
  print_nodes(form, form->is_leftmost ? form->due : form->final, true);
  fputs(form->final.count || form->due.count ? "" : " ε", stdout);
}

static void expand(Form *form, gramc_node node) {
  const gramc_parser *parser = form->parser;
  IdVector *children = form->is_leftmost ? &form->children : &form->due;
  for (gramc_node child = gramc_first_child(parser, node); child; child = gramc_next_sibling(parser, child))
    if (gramc_kind_of(parser, child) != GRAMC_NODE_SKIPPED)
      VECTOR_PUSH(&form->arena, *children, child);
  while (form->children.count)
    VECTOR_PUSH(&form->arena, form->due, VECTOR_POP(form->children));
}

static void print_derivation(const gramc_command *command, Form form, gramc_status status) {
  if (status != GRAMC_OK) {
    puts("error");
    return;
  }
  const gramc_node root = gramc_root(form.parser);
  const int number_width = 3;
  printf("%*s%s", command->has_lines ? 0 : number_width + 4, "",
         gramc_symbol_name(form.parser, gramc_symbol_of(form.parser, root)));
  VECTOR_PUSH(&form.arena, form.due, root);
  while (form.due.count) {
    const gramc_node node = VECTOR_POP(form.due);
    if (!gramc_rule_of(form.parser, node)) {
      VECTOR_PUSH(&form.arena, form.final, node);
      continue;
    }
    expand(&form, node);
    if (command->has_lines)
      fputs(" =>", stdout);
    else
      printf("\n%-*u =>", number_width, gramc_rule_of(form.parser, node));
    print_form(&form);
  }
  putchar('\n');
  arena_free(&form.arena);
}

void print_leftmost_derivation(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  print_derivation(command, (Form){.parser = parser, .is_leftmost = true}, status);
}

void print_rightmost_derivation(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  print_derivation(command, (Form){.parser = parser}, status);
}

gramc_status derivation_check_size(gramc_parser *parser, gramc_status status) {
  if (status != GRAMC_OK || parser->machine.tree.nodes.all.count <= MOST_DERIVATION_NODES)
    return status;
  gramc_stop(parser, GRAMC_LIMIT,
             "the tree has over 10000 nodes, too many to print as a derivation; --print=leftmost and "
             "rightmost give the rule numbers");
  return gramc_finish(parser);
}
