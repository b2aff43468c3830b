#include "front/unit_stream.h"

#include "front/unit_errors.h"

#include <string.h>

/* The kind of a unit that the parser does not get. */
enum { DROPPED = -1 };

static Unit *peek(UnitStream *stream, uint32_t distance) {
  while (stream->ahead_count <= distance)
    stream->ahead[stream->ahead_count++] = unit_scanner_next(&stream->scanner);
  return &stream->ahead[distance];
}

static Unit take(UnitStream *stream) {
  const Unit unit = *peek(stream, 0);
  memmove(stream->ahead, stream->ahead + 1, --stream->ahead_count * sizeof(Unit));
  return unit;
}

static void put_back(UnitStream *stream, Unit unit) {
  memmove(stream->ahead + 1, stream->ahead, stream->ahead_count++ * sizeof(Unit));
  stream->ahead[0] = unit;
}

static Unit as(int kind, Unit unit) {
  unit.kind = kind;
  return unit;
}

static Unit as_name(Unit unit) {
  if (!unit.word.length) { /* empty angle brackets, which no message could name without them */
    unit.word.text = "<>";
    unit.word.length = 2;
  }
  unit.word.kind = WORD_NAME;
  return as(LEX_NAME, unit);
}

static bool touches(Unit first, Unit second) {
  return first.word.location.end == second.word.location.begin;
}

static bool is_yacc(const UnitStream *stream) {
  return stream->scanner.notation == NOTATION_YACC;
}

static bool begins_declaration(int kind) {
  return kind >= LEX_PROLOGUE && kind <= LEX_WITH_CODE_AND_SYMBOLS;
}

/* The unit that would be the operator, if the next one were a head. */
static Unit *operator_ahead(UnitStream *stream) {
  return peek(stream, peek(stream, 1)->kind == LEX_LABEL ? 2 : 1);
}

static bool head_is_next(UnitStream *stream) {
  const Unit *unit = peek(stream, 0);
  if (unit->kind != LEX_NAME && (unit->kind != LEX_TAG || stream->scanner.notation != NOTATION_ARROW))
    return false;
  const int kind = operator_ahead(stream)->kind;
  if (kind == LEX_CUT_SHORT)
    return false;
  return kind == LEX_OPERATOR || (kind == LEX_WRONG_OPERATOR && begins_line(unit->word.location)) ||
         stream->place == BETWEEN_RULES ||
         (stream->place == BEFORE_RULES && begins_line(unit->word.location));
}

static bool begins_item(int kind) {
  return begins_declaration(kind) || kind == LEX_HEAD || kind == LEX_END || kind == LEX_SEPARATOR ||
         kind == LEX_EPILOGUE;
}

static bool rule_ends_here(UnitStream *stream) {
  const int kind = peek(stream, 0)->kind;
  return kind == ';' || begins_item(kind) || head_is_next(stream);
}

static Unit read_head(UnitStream *stream) {
  Unit *sign = operator_ahead(stream);
  const Word sign_word = sign->word;
  const int operator_kind = sign->kind;
  if (operator_kind == LEX_WRONG_OPERATOR) {
    if (!stream->has_wrong_operator)
      report_wrong_operator(stream->diagnostics, sign_word);
    stream->has_wrong_operator = true;
    sign->kind = LEX_OPERATOR;
  }
  const Unit head = as(LEX_HEAD, as_name(take(stream)));
  if (operator_kind != LEX_OPERATOR && operator_kind != LEX_WRONG_OPERATOR) {
    report_missing_operator(stream->diagnostics, head.word, stream->semicolon);
    put_back(stream, as(LEX_OPERATOR, head));
  } else if (stream->place == IN_RULE && !is_yacc(stream) &&
             on_one_line(stream->latest.word.location, head.word.location)) {
    report_warning(stream->diagnostics, WARNING_NOTATION, head.word.location,
                   "a rule for '%.*s' begins here; put ';' before it, or quote the '%.*s' if it is a token",
                   WORD_TEXT(head.word), WORD_TEXT(sign_word));
  }
  stream->place = IN_RULE;
  stream->has_rules = true;
  return head;
}

/* Gives the rest of the file up. */
static Unit stop(UnitStream *stream, Unit unit) {
  stream->scanner.has_ended = true;
  stream->ahead_count = 0;
  return as(LEX_END, unit);
}

void unit_stream_refuse_nesting(UnitStream *stream, Location location) {
  location.end = location.begin + 1;
  report_limit(stream->diagnostics, location, "groups and operators nest deeper than the limit of %d",
               NESTING_LIMIT);
  stream->reader->is_incomplete = true;
}

/* Wirth's [ x ] goes on as a group. */
static Unit open_bracket(UnitStream *stream, Unit unit) {
  if (stream->open_brackets.count == NESTING_LIMIT) {
    unit_stream_refuse_nesting(stream, unit.word.location);
    stream->open_brackets.count = 0;
    return stop(stream, unit);
  }
  if (unit.kind == '[')
    report_error(stream->diagnostics, unit.word.location,
                 "square brackets do not make an option; write x? or ( ... )?, or '[' for the token");
  VECTOR_PUSH(stream->syntax->arena, stream->open_brackets, unit.word.location);
  return as('(', unit);
}

static Unit close_bracket(UnitStream *stream, Unit unit) {
  const char *text = unit.word.location.source->text;
  if (!stream->open_brackets.count ||
      (unit.kind == ']' && text[VECTOR_LAST(stream->open_brackets).begin] == '(')) {
    report_error(stream->diagnostics, unit.word.location,
                 "this '%c' closes nothing; write '%c' in quotes for the token", unit.kind, unit.kind);
    return as(LEX_INVALID, unit);
  }
  stream->open_brackets.count--;
  return as(')', unit);
}

static Unit supply_closer(UnitStream *stream) {
  const Location opener = VECTOR_POP(stream->open_brackets);
  if (opener.source->text[opener.begin] == '(')
    report_error(stream->diagnostics, opener,
                 "this '(' has no closing ')'; write '(' in quotes for the token");
  return as(')', stream->latest);
}

static Unit read_ebnf_operator(UnitStream *stream, Unit unit) {
  const Unit operand = stream->latest, *next = peek(stream, 0);
  if (!unit_is_operand(operand.kind) || operand.kind == LEX_CODE || !touches(operand, unit)) {
    report_detached_operator(stream->diagnostics, unit.word,
                             unit_is_operand(operand.kind) && operand.kind != LEX_CODE);
    return as(LEX_INVALID, unit);
  }
  if (unit.kind != LEX_COUNT && operand.kind == LEX_NAME && next->kind == LEX_NAME && touches(unit, *next))
    report_warning(stream->diagnostics, WARNING_NOTATION, unit.word.location,
                   "this '%c' applies to '%.*s'; quote it if it is a token, or else put a blank after it",
                   unit.kind, WORD_TEXT(operand.word));
  return unit;
}

static Unit read_angled_in_rule(UnitStream *stream, Unit unit) {
  const Unit *next = peek(stream, 0);
  if (stream->scanner.notation == NOTATION_ARROW)
    return next->kind == LEX_CODE && touches(unit, *next) ? unit : as_name(unit);
  if (next->kind == LEX_CODE || next->kind == '(' || stream->latest.kind == LEX_MERGE)
    return unit;
  report_error(stream->diagnostics, unit.word.location,
               "a <type> stands only before an action or a group; <names> need rules with '::=' or '->'");
  return as(LEX_INVALID, unit);
}

/* Whether a percent sign stands between a repetition and its separator. */
static bool separates(UnitStream *stream, Unit unit) {
  const int before = stream->latest.kind == LEX_LABEL ? stream->previous.kind : stream->latest.kind;
  return word_is(unit.word, "%") && (before == '*' || before == '+' || before == LEX_COUNT) &&
         !rule_ends_here(stream) && unit_starts_operand(peek(stream, 0)->kind);
}

static bool complements(UnitStream *stream, Unit unit) {
  const Unit *next = peek(stream, 0);
  return word_is(unit.word, "~") && !is_yacc(stream) && touches(unit, *next) && next->kind != LEX_TAG &&
         unit_starts_operand(next->kind) && !rule_ends_here(stream);
}

/* The directive would seem to lack its argument, so nothing more is made of the grammar. */
static Unit refuse_end(UnitStream *stream, Unit name, const Directive *directive) {
  if (!word_is(name.word, "$end") || declares_precedence(directive->kind))
    return name;
  report_error(stream->diagnostics, name.word.location,
               "%s cannot take $end, which stands only in a rule or a declaration of precedence",
               directive->name);
  stream->reader->is_incomplete = true;
  return as(LEX_INVALID, name);
}

static Unit read_in_rule(UnitStream *stream, Unit unit) {
  switch (unit.kind) {
  case '(':
  case '[':
    return open_bracket(stream, unit);
  case ')':
  case ']':
    return close_bracket(stream, unit);
  case '?':
  case '*':
  case '+':
  case LEX_COUNT:
    return read_ebnf_operator(stream, unit);
  case LEX_TAG:
    return read_angled_in_rule(stream, unit);
  case LEX_NAME:
    if (stream->latest.kind == LEX_AS)
      return refuse_end(stream, unit, stream->latest.directive);
    return unit;
  case LEX_NUMBER:
    if (stream->latest.kind == LEX_RULE_NUMBER)
      return unit;
    break;
  case LEX_OPERATOR:
    if (stream->latest.kind == LEX_HEAD ||
        (stream->latest.kind == LEX_LABEL && stream->previous.kind == LEX_HEAD))
      return unit;
    break;
  case '!':
    if (!rule_ends_here(stream) && unit_is_operand(peek(stream, 0)->kind))
      return unit;
    break;
  case LEX_STRAY:
    if (separates(stream, unit))
      return as('%', unit);
    if (complements(stream, unit))
      return as('~', unit);
    break;
  case LEX_WRONG_OPERATOR:
    break;
  default:
    return unit;
  }
  report_stray(stream->diagnostics, unit.word, true);
  return as(LEX_INVALID, unit);
}

/* Where names may have angle brackets too, a type is one that comes before what it applies to. */
static bool is_type_in_declaration(UnitStream *stream, Unit unit) {
  if (stream->scanner.notation != NOTATION_ARROW || stream->place != IN_DECLARATION ||
      stream->declaration->token == LEX_WITH_CODE_AND_SYMBOLS ||
      (stream->declaration->kind == DIRECTIVE_SOFT && word_is(unit.word, "*")))
    return true;
  const Directive *latest = stream->latest.directive;
  const Unit *next = peek(stream, 0);
  if (!on_one_line(unit.word.location, next->word.location))
    return false;
  if (latest && latest->kind == DIRECTIVE_TOKEN)
    return next->kind == LEX_NAME || next->kind == LEX_TAG;
  if (latest && (latest->kind == DIRECTIVE_TYPE || latest->kind == DIRECTIVE_NTERM))
    return true;
  return next->kind == LEX_NAME && stream->declaration->kind != DIRECTIVE_START;
}

static Unit read_in_declaration(UnitStream *stream, Unit unit) {
  if (unit.kind == LEX_TAG && !is_type_in_declaration(stream, unit))
    return as_name(unit);
  if (unit.kind == LEX_NAME && stream->place == IN_DECLARATION)
    return refuse_end(stream, unit, stream->declaration);
  /* Older Bison files have `%name-prefix="p"` and `%token A, B`. */
  if (is_yacc(stream) && (unit.kind == LEX_WRONG_OPERATOR || unit.kind == LEX_STRAY) &&
      (word_is(unit.word, ",") || (word_is(unit.word, "=") && stream->latest.directive)))
    return as(DROPPED, unit);
  if (unit.kind != LEX_STRAY)
    return unit;
  report_stray(stream->diagnostics, unit.word, false);
  return as(DROPPED, unit);
}

static Unit read_separator(UnitStream *stream, Unit unit) {
  stream->place = BETWEEN_RULES;
  if (!stream->has_rules)
    return unit;
  if (stream->scanner.source->text[unit.word.location.end + strspn(unit.word.text + 2, " \t\n")])
    report_error(
        stream->diagnostics, unit.word.location,
        "rules come before this first %%%%; with C code at the end, put another %%%% before the rules");
  return stop(stream, unit);
}

/* Its arguments go with it. */
static Unit skip_unknown_directive(UnitStream *stream, Unit unit) {
  if (stream->place == IN_RULE)
    return as(DROPPED, unit);
  stream->is_skipping = true;
  stream->place = AFTER_ERROR;
  return as(DROPPED, unit);
}

static Unit read_unit(UnitStream *stream) {
  Unit *next = peek(stream, 0);
  if (is_yacc(stream) && stream->place == IN_RULE && next->kind == LEX_WITH_NUMBER)
    next->kind = LEX_RULE_NUMBER;
  if (stream->open_brackets.count && rule_ends_here(stream))
    return supply_closer(stream);
  if (head_is_next(stream))
    return read_head(stream);
  const Unit unit = take(stream);
  if (begins_declaration(unit.kind)) {
    stream->place = IN_DECLARATION;
    stream->declaration = unit.directive;
    return unit;
  }
  switch (unit.kind) {
  case ';':
    stream->place = stream->place == IN_RULE || stream->place == BETWEEN_RULES ? BETWEEN_RULES : BEFORE_RULES;
    stream->semicolon = unit.word.location;
    return as(DROPPED, unit);
  case LEX_SEPARATOR:
    return read_separator(stream, unit);
  case LEX_UNKNOWN_DIRECTIVE:
    return skip_unknown_directive(stream, unit);
  case LEX_CUT_SHORT:
    stream->reader->is_incomplete = true;
    return as(LEX_END, unit);
  case LEX_END:
  case LEX_EPILOGUE:
    return unit;
  default:
    break;
  }
  if (stream->place == BETWEEN_RULES && stream->has_rules && unit.kind != LEX_STRAY) {
    if (unit.kind != '|')
      report_text_after_rule(stream->diagnostics, unit, stream->semicolon);
    stream->place = IN_RULE;
  }
  return stream->place == IN_RULE ? read_in_rule(stream, unit) : read_in_declaration(stream, unit);
}

Unit unit_stream_next(UnitStream *stream) {
  if (stream->latest.directive)
    stream->directive = stream->latest;
  Unit unit = read_unit(stream);
  while (unit.kind == DROPPED || (stream->is_skipping && !begins_item(unit.kind)))
    unit = read_unit(stream);
  stream->is_skipping = false;
  stream->previous = stream->latest;
  return stream->latest = unit;
}

void unit_stream_report_unexpected(UnitStream *stream) {
  const Unit unit = stream->latest, directive = stream->directive;
  stream->is_skipping = !begins_item(unit.kind);
  if (unit.kind == LEX_INVALID || stream->reader->is_incomplete || peek(stream, 0)->kind == LEX_CUT_SHORT)
    return;

  if (directive.directive && begins_item(unit.kind))
    report_incomplete(stream->diagnostics, directive.directive, directive.word.location);
  else if (stream->previous.directive && stream->previous.kind != LEX_PROLOGUE &&
           stream->previous.kind != LEX_EMPTY && stream->previous.kind != LEX_ANY)
    report_wrong_argument(stream->diagnostics, stream->previous.directive, unit);
  else
    report_unexpected(stream->diagnostics, unit,
                      stream->place == IN_DECLARATION ? stream->declaration : NULL);
}
