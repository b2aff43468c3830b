/* The declarations that name no symbol. */
#include "base/ascii.h"
#include "base/path.h"
#include "base/text.h"
#include "front/builder.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

uint32_t read_number(Builder *builder, Word word) {
  const char *digits = arena_string(builder->scratch, word.text, word.length);
  const unsigned long long number = strtoull(digits, NULL, strpbrk(digits, "xX") ? 16 : 10);
  if (number <= INT_MAX)
    return (uint32_t)number;
  report_error(builder->diagnostics, word.location, "this number is larger than %d", INT_MAX);
  return NO_ID;
}

/* One underscore stands for each run of other characters. */
const char *make_identifier(Arena *arena, const char *text, size_t length) {
  Text name = {.arena = arena};
  for (size_t at = 0; at < length; at++) {
    if (!is_identifier_byte(text[at]))
      continue;
    if (!name.length && isdigit((unsigned char)text[at]))
      text_add(&name, "grammar_");
    else if (name.length && !is_identifier_byte(text[at - 1]))
      text_add_char(&name, '_');
    text_add_char(&name, text[at]);
  }
  return name.length ? text_string(&name) : "grammar";
}

static const char *name_from_path(Arena *arena, const char *path) {
  const char *stem = path_with_extension(arena, path_name(path), "");
  return make_identifier(arena, stem, strlen(stem));
}

static void read_name(Builder *builder, Word word) {
  builder->grammar->name_location = word.location;
  builder->grammar->name = make_identifier(builder->arena, word.text, word.length);
  if (!word_is(word, builder->grammar->name))
    report_error(builder->diagnostics, word.location, "%%name takes an identifier of C, such as %s",
                 builder->grammar->name);
}

static void read_encoding(Builder *builder, Word word) {
  if (word_is(word, "bytes"))
    builder->grammar->lexicon.encoding = ENCODING_BYTES;
  else if (!word_is(word, "utf8") && !word_is(word, "utf-8") && !word_is(word, "UTF-8"))
    report_error(builder->diagnostics, word.location, "unknown encoding '%.*s'; it is 'bytes' or 'utf-8'",
                 WORD_TEXT(word));
}

static void read_expectation(Builder *builder, const Declaration *declaration) {
  Grammar *grammar = builder->grammar;
  grammar->has_expectation = true;
  grammar->expected_fallbacks = read_number(builder, declaration->value);
  grammar->expectation_location = location_span(declaration->location, declaration->value.location);
}

const Code *verbatim_code(Word word) {
  word.code->references.count = 0;
  return word.code;
}

static void read_code(Builder *builder, const Declaration *declaration) {
  CodeSections *code = &builder->grammar->code;
  const Word qualifier = declaration->name;
  CodeVector *section = &code->body;
  if (word_is(qualifier, "top"))
    section = &code->top;
  else if (word_is(qualifier, "requires"))
    section = &code->required;
  else if (word_is(qualifier, "provides"))
    section = &code->provided;
  else if (builder->yacc && word_is(qualifier, "pre-printer"))
    section = &builder->yacc->before_printers;
  else if (builder->yacc && word_is(qualifier, "post-printer"))
    section = &builder->yacc->after_printers;
  else if (qualifier.kind != WORD_NONE &&
           !(builder->yacc && (word_is(qualifier, "imports") || word_is(qualifier, "lexer"))))
    report_error(builder->diagnostics, qualifier.location,
                 "unknown place '%.*s' for %%code; it is top, requires or provides", WORD_TEXT(qualifier));
  else if (declaration->directive->kind == DIRECTIVE_PROLOGUE && !code->value_union)
    section = &code->prologue;
  VECTOR_PUSH(builder->arena, *section, verbatim_code(declaration->value));
}

/* As in Bison, several make one. */
static void read_union(Builder *builder, const Declaration *declaration, Text *members) {
  CodeSections *code = &builder->grammar->code;
  Code *whole =
      arena_copy(builder->arena, code->value_union ? code->value_union : verbatim_code(declaration->value), 1,
                 sizeof(Code));
  text_add(members, declaration->value.text);
  whole->text = text_string(members);
  code->value_union = whole;
  builder->declares_types = true;
  if (declaration->name.kind != WORD_NONE && builder->yacc)
    builder->yacc->union_tag = word_string(builder, declaration->name);
}

static bool may_repeat(DirectiveKind kind) {
  return kind != DIRECTIVE_NAME && kind != DIRECTIVE_ENCODING && kind != DIRECTIVE_EXPECT;
}

static void read_setting(Builder *builder, const Declaration *declaration, Text *union_members) {
  switch (declaration->directive->kind) {
  case DIRECTIVE_NAME:
    read_name(builder, declaration->value);
    break;
  case DIRECTIVE_ENCODING:
    read_encoding(builder, declaration->value);
    break;
  case DIRECTIVE_EXPECT:
    /* In a Bison file it counts conflicts of another kind. */
    (builder->yacc ? read_yacc_setting : read_expectation)(builder, declaration);
    break;
  case DIRECTIVE_COMMIT:
    builder->grammar->commits = true;
    break;
  case DIRECTIVE_CHARACTERS:
    builder->reads_characters = builder->grammar->hides_nodes = true;
    break;
  case DIRECTIVE_ORDERED:
    builder->grammar->is_ordered = builder->grammar->lexicon.is_ordered = true;
    break;
  case DIRECTIVE_UNBALANCED:
    builder->grammar->lexicon.is_unbalanced = true;
    break;
  case DIRECTIVE_PROLOGUE:
  case DIRECTIVE_CODE:
    read_code(builder, declaration);
    break;
  case DIRECTIVE_UNION:
    read_union(builder, declaration, union_members);
    break;
  case DIRECTIVE_DEFAULT_PREC:
  case DIRECTIVE_NO_DEFAULT_PREC:
    builder->has_default_precedence = declaration->directive->kind == DIRECTIVE_DEFAULT_PREC;
    break;
  default:
    if (builder->yacc)
      read_yacc_setting(builder, declaration);
  }
}

void read_settings(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  Location earlier[DIRECTIVE_KIND_COUNT] = {0};
  Text union_members = {.arena = builder->arena};
  builder->grammar->name = name_from_path(builder->arena, builder->grammar->source->path);
  builder->grammar->name_location = (Location){.source = builder->grammar->source};
  builder->grammar->code.epilogue = syntax->epilogue;
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    const Directive *directive = declaration->directive;
    if (earlier[directive->kind].source && !may_repeat(directive->kind) && !builder->yacc)
      diagnostic_add_note(report_error(builder->diagnostics, declaration->location,
                                       "a grammar has only one %s", directive->name),
                          earlier[directive->kind], "the other is here");
    earlier[directive->kind] = declaration->location;
    read_setting(builder, declaration, &union_members);
  }
}
