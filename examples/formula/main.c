/* Prints the value of each formula on standard input. The labels of the .g4 file name the parts of its tree.
 */
#include "formula.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_NUMBER = 64, DEEPEST = 1000 };

static double number_in(formula_text text) {
  char digits[LONGEST_NUMBER];
  snprintf(digits, sizeof digits, "%.*s", (int)text.length, text.text);
  return strtod(digits, NULL);
}

static double combine(char sign, double left, double right) {
  switch (sign) {
  case '+':
    return left + right;
  case '-':
    return left - right;
  case '*':
    return left * right;
  case '/':
    return left / right;
  default:
    return pow(left, right);
  }
}

/* A tree can be as deep as its input is long, so the recursion has a limit. */
static double value_of(const formula_parser *parser, formula_node node, int depth) {
  const formula_node operand = formula_child_by_field(parser, node, FORMULA_FIELD_operand);
  double sum = 0;
  if (++depth > DEEPEST)
    return NAN;
  switch (formula_label_of(parser, node)) {
  case FORMULA_LABEL_Percent:
    return value_of(parser, operand, depth) / 100;
  case FORMULA_LABEL_Negation:
    return -value_of(parser, operand, depth);
  case FORMULA_LABEL_Group:
    return value_of(parser, operand, depth);
  case FORMULA_LABEL_Binary:
    return combine(formula_text_of(parser, formula_get_Binary_op(parser, node)).text[0],
                   value_of(parser, formula_get_Binary_left(parser, node), depth),
                   value_of(parser, formula_get_Binary_right(parser, node), depth));
  case FORMULA_LABEL_Sum:
    FORMULA_FOR_EACH (term, parser, formula_get_Sum_terms(parser, node))
      sum += value_of(parser, term, depth);
    return sum;
  default:
    return number_in(formula_text_of(parser, node));
  }
}

int main(void) {
  formula_parser *parser = formula_new(&(formula_options){.build_tree = true});
  if (!parser)
    return 2;
  const bool is_sheet = formula_parse_file(parser, stdin) == FORMULA_OK;
  FORMULA_FOR_EACH (line, parser, formula_get_sheet_lines(parser, formula_root(parser)))
    printf("%g\n", value_of(parser, line, 0));
  for (size_t i = 0; i < formula_error_count(parser); i++) {
    const formula_error *error = formula_error_at(parser, i);
    fprintf(stderr, "%llu:%llu: %s\n", (unsigned long long)error->line, (unsigned long long)error->column,
            error->message);
  }
  formula_free(parser);
  return !is_sheet;
}
