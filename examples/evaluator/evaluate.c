/* Every value is a double, and 0 is false. A function sees only its own parameters and variables. */
#include "evaluate.h"

#include "script.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_NESTING = 4000, MOST_VARIABLES = 10000, LONGEST_NUMBER = 63 };

typedef struct {
  script_node name;
  double value;
} Variable;

typedef struct {
  script_parser *parser;
  Variable variables[MOST_VARIABLES]; /* a stack; those of the running function start at `frame` */
  size_t frame, variable_count;
  unsigned depth;
  double result;    /* of the last return statement */
  jmp_buf on_error; /* a run allocates nothing, so the jump leaks nothing */
} Machine;

static void fail(Machine *machine, script_node node, const char *message) {
  const script_location location = script_location_of(machine->parser, node);
  fflush(stdout);
  fprintf(stderr, "%zu:%zu: %s\n", location.first_line, location.first_column, message);
  longjmp(machine->on_error, 1);
}

/* Both nesting and calls recurse in C, whose stack has an end. */
static void descend(Machine *machine, script_node node) {
  if (++machine->depth > DEEPEST_NESTING)
    fail(machine, node, "too deep nesting or recursion");
}

/* ---- Names ---- */

static bool have_same_text(const script_parser *parser, script_node one, script_node other) {
  const script_text first = script_text_of(parser, one), second = script_text_of(parser, other);
  return first.length == second.length && memcmp(first.text, second.text, first.length) == 0;
}

static Variable *find_variable(Machine *machine, script_node name) {
  for (size_t i = machine->frame; i < machine->variable_count; i++)
    if (have_same_text(machine->parser, machine->variables[i].name, name))
      return &machine->variables[i];
  return NULL;
}

static void push(Machine *machine, script_node place, Variable variable) {
  if (machine->variable_count == MOST_VARIABLES)
    fail(machine, place, "too many variables");
  machine->variables[machine->variable_count++] = variable;
}

static void assign(Machine *machine, script_node name, double value) {
  Variable *variable = find_variable(machine, name);
  if (variable)
    variable->value = value;
  else
    push(machine, name, (Variable){name, value});
}

static double look_up(Machine *machine, script_node name) {
  const Variable *variable = find_variable(machine, name);
  if (!variable)
    fail(machine, name, "unknown variable");
  return variable->value;
}

static script_node find_function(Machine *machine, script_node name) {
  const script_parser *parser = machine->parser;
  SCRIPT_FOR_EACH (function, parser, script_get_program_function(parser, script_root(parser)))
    if (have_same_text(parser, script_get_function_name(parser, function), name))
      return function;
  fail(machine, name, "unknown function");
  return 0;
}

/* ---- Expressions ---- */

static double evaluate(Machine *machine, script_node node);
static bool execute(Machine *machine, script_node node);

static double evaluate_number(Machine *machine, script_node node) {
  const script_text text = script_text_of(machine->parser, node);
  char digits[LONGEST_NUMBER + 1] = ""; /* a node's text has no NUL, and strtod needs one */
  if (text.length > LONGEST_NUMBER)
    fail(machine, node, "too long a number");
  memcpy(digits, text.text, text.length);
  return strtod(digits, NULL);
}

static double evaluate_binary(Machine *machine, script_node node) {
  const script_parser *parser = machine->parser;
  const script_node sign = script_get_Binary_operator(parser, node);
  const double left = evaluate(machine, script_get_Binary_left(parser, node));
  const double right = evaluate(machine, script_get_Binary_right(parser, node));
  switch (script_symbol_of(parser, sign)) {
  case SCRIPT_TOKEN_EQUAL_EQUAL:
    return left == right;
  case SCRIPT_TOKEN_BANG_EQUAL:
    return left != right;
  case SCRIPT_TOKEN_LESS:
    return left < right;
  case SCRIPT_TOKEN_LESS_EQUAL:
    return left <= right;
  case SCRIPT_TOKEN_GREATER:
    return left > right;
  case SCRIPT_TOKEN_GREATER_EQUAL:
    return left >= right;
  case SCRIPT_TOKEN_PLUS:
    return left + right;
  case SCRIPT_TOKEN_MINUS:
    return left - right;
  case SCRIPT_TOKEN_STAR:
    return left * right;
  default: /* SCRIPT_TOKEN_SLASH */
    if (right == 0)
      fail(machine, sign, "division by zero");
    return left / right;
  }
}

/* The values get their names last, so that one argument cannot see the parameter of another. */
static void push_arguments(Machine *machine, script_node call, script_node function) {
  const script_parser *parser = machine->parser;
  size_t next = machine->variable_count;
  SCRIPT_FOR_EACH (argument, parser, script_get_Call_argument(parser, call))
    push(machine, argument, (Variable){.value = evaluate(machine, argument)});
  script_node parameter = script_get_function_parameter(parser, function);
  for (; parameter && next < machine->variable_count; parameter = script_next_in_field(parser, parameter))
    machine->variables[next++].name = parameter;
  if (parameter || next < machine->variable_count)
    fail(machine, call, parameter ? "too few arguments" : "too many arguments");
}

static double evaluate_call(Machine *machine, script_node node) {
  const script_node function = find_function(machine, script_get_Call_name(machine->parser, node));
  const size_t outer_frame = machine->frame, frame = machine->variable_count;
  push_arguments(machine, node, function);
  machine->frame = frame;
  const bool has_returned = execute(machine, script_get_function_body(machine->parser, function));
  machine->frame = outer_frame;
  machine->variable_count = frame;
  return has_returned ? machine->result : 0;
}

static double evaluate_by_label(Machine *machine, script_node node) {
  const script_parser *parser = machine->parser;
  switch (script_label_of(parser, node)) {
  case SCRIPT_LABEL_Number:
    return evaluate_number(machine, node);
  case SCRIPT_LABEL_Variable:
    return look_up(machine, node);
  case SCRIPT_LABEL_Group:
    return evaluate(machine, script_get_Group_inner(parser, node));
  case SCRIPT_LABEL_Negate:
    return -evaluate(machine, script_get_Negate_operand(parser, node));
  case SCRIPT_LABEL_Binary:
    return evaluate_binary(machine, node);
  case SCRIPT_LABEL_Call:
    return evaluate_call(machine, node);
  default:
    abort(); /* the other labels are those of statements */
  }
}

static double evaluate(Machine *machine, script_node node) {
  descend(machine, node);
  const double value = evaluate_by_label(machine, node);
  machine->depth--;
  return value;
}

/* ---- Statements. Each execute function tells whether a return statement ran. ---- */

static void print_values(Machine *machine, script_node value) {
  while (value) {
    printf("%.15g", evaluate(machine, value));
    value = script_next_in_field(machine->parser, value);
    putchar(value ? ' ' : '\n');
  }
}

static bool execute_list(Machine *machine, script_node first) {
  SCRIPT_FOR_EACH (statement, machine->parser, first)
    if (execute(machine, statement))
      return true;
  return false;
}

static bool execute_by_label(Machine *machine, script_node node) {
  const script_parser *parser = machine->parser;
  switch (script_label_of(parser, node)) {
  case SCRIPT_LABEL_Assign:
    assign(machine, script_get_Assign_name(parser, node),
           evaluate(machine, script_get_Assign_value(parser, node)));
    return false;
  case SCRIPT_LABEL_Print:
    print_values(machine, script_get_Print_value(parser, node));
    return false;
  case SCRIPT_LABEL_Perform:
    evaluate(machine, script_get_Perform_call(parser, node));
    return false;
  case SCRIPT_LABEL_Return:
    machine->result = evaluate(machine, script_get_Return_value(parser, node));
    return true;
  case SCRIPT_LABEL_Block:
    return execute_list(machine, script_get_Block_statement(parser, node));
  case SCRIPT_LABEL_If:
    if (evaluate(machine, script_get_If_condition(parser, node)) != 0)
      return execute(machine, script_get_If_then(parser, node));
    return execute(machine, script_get_If_otherwise(parser, node));
  case SCRIPT_LABEL_While:
    while (evaluate(machine, script_get_While_condition(parser, node)) != 0)
      if (execute(machine, script_get_While_body(parser, node)))
        return true;
    return false;
  default:
    abort(); /* the other labels are those of expressions */
  }
}

static bool execute(Machine *machine, script_node node) {
  if (!node) /* an else that is not there */
    return false;
  descend(machine, node);
  const bool has_returned = execute_by_label(machine, node);
  machine->depth--;
  return has_returned;
}

bool evaluate_program(script_parser *parser) {
  Machine machine = {.parser = parser};
  if (setjmp(machine.on_error))
    return false;
  execute_list(&machine, script_get_program_statement(parser, script_root(parser)));
  return true;
}
