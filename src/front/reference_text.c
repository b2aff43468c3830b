/* The parts of a reference, and the references of code that belongs to no rule. */
#include "base/c_words.h"
#include "front/builder.h"

#include <string.h>

static Word part(const Code *code, uint32_t begin, uint32_t end) {
  const Location location = {code->location.source, code->location.begin + begin, code->location.begin + end};
  return (Word){.kind = WORD_NAME, .text = code->text + begin, .length = end - begin, .location = location};
}

ReferenceText reference_text(const Code *code, uint32_t index) {
  const Reference *reference = &code->references.items[index];
  ReferenceText text = {.whole = part(code, reference->begin, reference->end),
                        .is_location = code->text[reference->begin] == '@'};
  uint32_t begin = reference->begin + 1, end = reference->end;
  if (code->text[end - 1] == ']') {
    for (begin = --end; code->text[begin - 1] != '[';)
      begin--;
  }
  if (code->text[reference->begin + 1] == '<') {
    uint32_t closer = end == reference->end ? end : begin - 1;
    while (code->text[--closer] != '>') {
    }
    text.tag = part(code, reference->begin + 2, closer);
    begin = end == reference->end ? closer + 1 : begin;
  }
  text.referent = part(code, begin, end);
  return text;
}

ReferenceText begin_reference(Builder *builder, Code *code, uint32_t index) {
  const ReferenceText text = reference_text(code, index);
  if (text.tag.kind != WORD_NONE)
    code->references.items[index].type = read_type(builder, text.tag);
  if (text.is_location && builder->yacc)
    builder->yacc->has_locations = true;
  return text;
}

bool read_special_reference(const Builder *builder, ReferenceText text, CodeRole role, Reference *reference) {
  static const struct {
    const char *name;
    ReferenceKind kind;
    CodeRole least_role;
  } specials[] = {{"context", REFERENCE_CONTEXT, CODE_OF_HOOK}, {"abort", REFERENCE_ABORT, CODE_OF_RULE},
                  {"report", REFERENCE_REPORT, CODE_OF_RULE},   {"text", REFERENCE_TEXT, CODE_OF_TOKEN},
                  {"length", REFERENCE_LENGTH, CODE_OF_TOKEN},  {"string", REFERENCE_STRING, CODE_OF_TOKEN}};
  if (word_is(text.referent, "$")) {
    reference->kind = text.is_location ? REFERENCE_RESULT_LOCATION : REFERENCE_RESULT;
    return true;
  }
  if (builder->yacc || text.is_location || text.tag.kind != WORD_NONE)
    return false;
  for (size_t i = 0; i < COUNT_OF(specials); i++)
    if (role >= specials[i].least_role && word_is(text.referent, specials[i].name)) {
      reference->kind = specials[i].kind;
      if (reference->kind == REFERENCE_ABORT && *c_skip_gaps(text.whole.text + text.whole.length) == '(')
        reference->kind = REFERENCE_ABORT_WITH;
      return true;
    }
  return false;
}

const Code *resolve_hook(Builder *builder, Code *code) {
  for (uint32_t i = 0; i < code->references.count; i++) {
    const ReferenceText text = begin_reference(builder, code, i);
    if (!read_special_reference(builder, text, CODE_OF_HOOK, &code->references.items[i]))
      report_error(builder->diagnostics, text.whole.location, "%.*s means nothing here; this code has %s",
                   WORD_TEXT(text.whole), builder->yacc ? "$$ and @$" : "$$, @$ and $context");
  }
  return code;
}

const Code *resolve_condition(Builder *builder, Code *code) {
  for (uint32_t i = 0; i < code->references.count; i++) {
    const ReferenceText text = begin_reference(builder, code, i);
    Reference *reference = &code->references.items[i];
    if (!read_special_reference(builder, text, CODE_OF_TOKEN, reference) ||
        (reference->kind != REFERENCE_TEXT && reference->kind != REFERENCE_LENGTH &&
         reference->kind != REFERENCE_CONTEXT))
      report_error(builder->diagnostics, text.whole.location,
                   "%.*s means nothing here; %%if has $text, $length and $context", WORD_TEXT(text.whole));
  }
  return code;
}

void resolve_token_action(Builder *builder, TokenAction action) {
  for (uint32_t i = 0; i < action.code->references.count; i++) {
    const ReferenceText text = begin_reference(builder, action.code, i);
    Reference *reference = &action.code->references.items[i];
    const Location location = text.whole.location;
    if (!read_special_reference(builder, text, CODE_OF_TOKEN, reference))
      report_error(builder->diagnostics, location,
                   "%.*s means nothing here; a token's action has $$, @$, $text, $length, $string, $context, "
                   "$abort and $report",
                   WORD_TEXT(text.whole));
    else if (reference->kind == REFERENCE_RESULT && !action.token)
      report_error(builder->diagnostics, location, "skipped text has no value");
    else if (reference->kind == REFERENCE_RESULT && !action.token->symbol.type && !action.token->is_undefined)
      report_error(builder->diagnostics, location, "%s has no type for $$; declare it as %%token <type> %s",
                   quoted_name(builder, action.token), action.token->symbol.name);
  }
}
