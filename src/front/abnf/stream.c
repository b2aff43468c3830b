/* Hands the tokens to the parser, and words its errors. A rule begins at a name before '=', however its lines
   are indented, and has at most one error of syntax. */
#include "front/abnf/abnf_parser.h"
#include "front/syntax.h"

enum { SYNTAX_ERROR_LIMIT = 1000 };

static bool defines(const AbnfToken *token) {
  return token->kind == '=' || token->kind == ABNF_TOKEN_ADDS;
}

static bool ends_element(const AbnfToken *token) {
  return token->kind == ABNF_TOKEN_NAME || token->kind == ABNF_TOKEN_VALUE || token->kind == ')' ||
         token->kind == ']';
}

static bool starts_element(const AbnfToken *token) {
  return token->kind == ABNF_TOKEN_NAME || token->kind == ABNF_TOKEN_VALUE || token->kind == '(' ||
         token->kind == '[' || token->kind == ABNF_TOKEN_FAULT;
}

static bool ends_rule(const AbnfToken *token) {
  return token->kind == ABNF_TOKEN_HEAD || token->kind == ABNF_TOKEN_END;
}

static void refuse(AbnfToken *token, const char *problem) {
  token->kind = ABNF_TOKEN_FAULT;
  token->problem = problem;
}

/* `before` is NULL at the start of the file. */
static void check_repeat(AbnfToken *repeat, const AbnfToken *before) {
  const Location location = repeat->location;
  const char sign = location.end - location.begin == 1 ? location.source->text[location.begin] : '\0';
  const bool touches_before = before && ends_element(before) && before->location.end == location.begin;
  const bool touches_next = starts_element(repeat + 1) && repeat[1].location.begin == location.end;
  if (touches_before && (sign == '*' || !touches_next))
    refuse(repeat, "a repeat stands before its element, as in *x and 1*3x, with a blank in front of it");
  else if (!touches_next && sign == '#' && begins_line(location))
    refuse(repeat, "a comment of ABNF begins with ';'");
  else if (!touches_next)
    refuse(repeat, "a repeat touches the element behind it, as in 1*DIGIT; a character stands in quotes");
}

static void find_head(AbnfToken *name, const AbnfToken *before) {
  const bool is_first_on_line = !before || !on_one_line(before->location, name->location);
  if (name->kind == ABNF_TOKEN_NAME && (is_first_on_line || !name[1].problem))
    name->kind = ABNF_TOKEN_HEAD;
  if (name->kind == ABNF_TOKEN_HEAD && !is_first_on_line)
    name->problem = "a rule begins on a line of its own; write \"=\" for the character";
  else if (name->element && name->element->kind == ABNF_PROSE && is_first_on_line)
    refuse(name, "a rule of ABNF is written as name = elements, with no angle brackets around names");
}

void abnf_find_heads(AbnfFile *file) {
  AbnfToken *const first = file->tokens.items, *const end = &VECTOR_LAST(file->tokens);
  for (AbnfToken *token = first; token < end; token++)
    if (defines(token + 1))
      find_head(token, token > first ? token - 1 : NULL);
  for (AbnfToken *token = first; token < end; token++)
    if (token->kind == ABNF_TOKEN_REPEAT)
      check_repeat(token, token > first ? token - 1 : NULL);
}

static const AbnfToken *give_up(AbnfFile *file) {
  file->syntax_errors = SYNTAX_ERROR_LIMIT + 1;
  file->next_token = file->tokens.count;
  return &VECTOR_LAST(file->tokens);
}

static bool closes_last_bracket(const AbnfFile *file, const AbnfToken *token) {
  return file->open_brackets.count &&
         token->kind == (file->source->text[VECTOR_LAST(file->open_brackets).begin] == '(' ? ')' : ']');
}

const AbnfToken *abnf_next_token(AbnfFile *file) {
  if (file->next_token == file->tokens.count)
    return &VECTOR_LAST(file->tokens);
  const AbnfToken *token = &file->tokens.items[file->next_token++];
  for (; file->is_skipping && !ends_rule(token); token++)
    file->next_token++;
  file->is_skipping = false;
  if (file->syntax_errors >= SYNTAX_ERROR_LIMIT) {
    report_error(file->diagnostics, token->location, "after %d errors, the rest of the file is not read",
                 SYNTAX_ERROR_LIMIT);
    return give_up(file);
  }
  if (token->problem)
    report_error(file->diagnostics, token->location, "%s", token->problem);
  file->syntax_errors += token->problem != NULL;
  if (token->kind == ABNF_TOKEN_NAME && token > file->tokens.items)
    token->element->may_be_head = ends_element(token - 1) && !file->open_brackets.count;
  if (token->kind == '(' || token->kind == '[')
    VECTOR_PUSH(file->arena, file->open_brackets, token->location);
  else if (closes_last_bracket(file, token))
    file->open_brackets.count--;
  if (file->open_brackets.count <= NESTING_LIMIT)
    return token;
  report_limit(file->diagnostics, token->location, "groups and options nest deeper than the limit of %d",
               NESTING_LIMIT);
  return give_up(file);
}

static void report_in_rule(AbnfFile *file, const AbnfToken *token) {
  const Location opener = file->open_brackets.count ? VECTOR_LAST(file->open_brackets) : (Location){0};
  if (defines(token))
    report_error(file->diagnostics, token->location,
                 "a rule's name must come before '%.*s'; write it in quotes for the characters",
                 LOCATION_TEXT(token->location));
  else if (!ends_element(token - 1))
    report_error(file->diagnostics, token[-1].location,
                 "an element must follow '%.*s'; write \"\" for the empty string, or [x] for an option",
                 LOCATION_TEXT(token[-1].location));
  else if (opener.source)
    report_error(file->diagnostics, opener, "this '%.*s' has no closing '%c'", LOCATION_TEXT(opener),
                 opener.source->text[opener.begin] == '(' ? ')' : ']');
  else
    report_error(file->diagnostics, token->location,
                 "this '%c' closes nothing; write \"%c\" for the character", token->kind, token->kind);
}

void abnf_report_unexpected(AbnfFile *file) {
  const AbnfToken *token = &file->tokens.items[file->next_token - 1];
  if (!token->problem || token->kind == ABNF_TOKEN_HEAD) {
    if (file->syntax_errors++ > SYNTAX_ERROR_LIMIT)
      return;
    if (file->definitions.count)
      report_in_rule(file, token);
    else
      report_error(file->diagnostics, token->location,
                   "expected a rule, as in name = elements; any other text goes behind ';'");
  }
  file->is_skipping = !ends_rule(token);
  file->open_brackets.count = 0;
}
