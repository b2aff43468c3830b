/* %characters: the classes that a grammar's literals and patterns stand for. */
#include "front/builder.h"
#include "front/pattern_reader.h"
#include "grammar/case_folding.h"
#include "grammar/pattern.h"

#include <unistr.h>

typedef struct {
  Builder *builder;
  Encoding encoding;
  PatternReader *patterns;
  CaseFolding folding;
  KeyTable names; /* of each %pattern */
  CharacterSets named;
  KeyTable known; /* numbers the classes by their ranges */
  CharacterSets classes;
} ClassReader;

static void refuse_lexer(Builder *builder, const Declaration *declaration) {
  const DirectiveKind kind = declaration->directive->kind;
  if (kind == DIRECTIVE_TOKEN || kind == DIRECTIVE_SKIP || kind == DIRECTIVE_SOFT || kind == DIRECTIVE_MODE ||
      kind == DIRECTIVE_INDENT || kind == DIRECTIVE_BRACKETS)
    report_error(builder->diagnostics, declaration->location,
                 "%s needs a lexer, and under %%characters there is none; write a rule",
                 declaration->directive->name);
}

/* False where the pattern can match anything but one character. Recursion follows its depth. */
static bool gather_class(Arena *arena, const Pattern *pattern, CharacterSet *set) {
  bool is_class = pattern->kind == PATTERN_SET || pattern->kind == PATTERN_CHOICE ||
                  (pattern->kind == PATTERN_SEQUENCE && pattern->parts.count == 1);
  character_set_add(arena, set, pattern->set);
  for (uint32_t i = 0; is_class && i < pattern->parts.count; i++)
    is_class = gather_class(arena, pattern->parts.items[i], set);
  return is_class;
}

static CharacterSet without(const ClassReader *reader, CharacterSet set, uint32_t first, uint32_t last) {
  Arena *arena = reader->builder->scratch;
  CharacterSet others = character_set_complement(arena, set, reader->encoding);
  character_set_add(arena, &others, character_set_of(arena, first, last));
  character_set_normalize(&others);
  return character_set_complement(arena, others, reader->encoding);
}

/* Those of a set that an input can hold. */
static CharacterSet in_input(const ClassReader *reader, CharacterSet set) {
  return reader->encoding == ENCODING_BYTES ? set : without(reader, set, FIRST_SURROGATE, LAST_SURROGATE);
}

static CharacterSet read_class(ClassReader *reader, Word word) {
  Guards guards = {0};
  CharacterSet set = {0};
  const Pattern *pattern = pattern_reader_read(
      reader->patterns, (PatternText){word_text_location(word), word.ignores_case}, NULL, &guards);
  if (pattern &&
      (!gather_class(reader->builder->scratch, pattern, &set) || guards.starts_line || guards.look_ahead))
    report_error(
        reader->builder->diagnostics, word.location,
        "under %%characters a pattern matches one character; write the rest as a rule, as in /[0-9]/+");
  character_set_normalize(&set);
  return in_input(reader, set);
}

static void define_class(ClassReader *reader, const Declaration *declaration) {
  Builder *builder = reader->builder;
  const Word name = declaration->name;
  const CharacterSet set = read_class(reader, declaration->value);
  if (find_name(builder, name))
    report_error(builder->diagnostics, name.location, "'%.*s' cannot be both a %%pattern and a symbol",
                 WORD_TEXT(name));
  if (key_table_add(&reader->names, name.text, name.length, NULL) == reader->named.count)
    VECTOR_PUSH(builder->scratch, reader->named, set);
}

static void read_declarations(ClassReader *reader) {
  const Syntax *syntax = reader->builder->syntax;
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    refuse_lexer(reader->builder, declaration);
    if (declaration->directive->kind == DIRECTIVE_PATTERN)
      pattern_reader_define(
          reader->patterns, word_string(reader->builder, declaration->name), declaration->name.location,
          (PatternText){word_text_location(declaration->value), declaration->value.ignores_case});
  }
  for (uint32_t i = 0; i < syntax->declarations.count; i++)
    if (syntax->declarations.items[i]->directive->kind == DIRECTIVE_PATTERN)
      define_class(reader, syntax->declarations.items[i]);
}

static void add_class(ClassReader *reader, IdVector *classes, CharacterSet set) {
  Arena *arena = reader->builder->scratch;
  const uint32_t id =
      key_table_add(&reader->known, set.count ? (void *)set.items : "", set.count * sizeof *set.items, NULL);
  if (id == reader->classes.count)
    VECTOR_PUSH(arena, reader->classes, set);
  VECTOR_PUSH(arena, *classes, id);
}

/* ASCII keeps to itself, as in ABNF: the Kelvin sign is no k. */
static CharacterSet cases_of(ClassReader *reader, CharacterSet character) {
  const CharacterSet cases = case_folding_close(&reader->folding, character);
  return character.items[0].first <= LAST_ASCII ? without(reader, cases, LAST_ASCII + 1, LAST_CODE_POINT)
                                                : without(reader, cases, 0, LAST_ASCII);
}

static IdVector read_literal_classes(ClassReader *reader, Word word) {
  const Literal literal = read_literal(reader->builder, word);
  const uint8_t *bytes = (const uint8_t *)literal.bytes;
  IdVector classes = {0};
  for (size_t at = 0; at < literal.length;) {
    ucs4_t character = bytes[at];
    at += reader->encoding == ENCODING_BYTES ? 1
                                             : (size_t)u8_mbtouc(&character, bytes + at, literal.length - at);
    const CharacterSet set = character_set_of(reader->builder->scratch, character, character);
    add_class(reader, &classes, word.ignores_case ? cases_of(reader, set) : set);
  }
  return classes;
}

/* None for the name of a symbol. */
static IdVector read_classes(ClassReader *reader, Word word) {
  IdVector classes = {0};
  const uint32_t named =
      word.kind == WORD_NAME ? key_table_find(&reader->names, word.text, word.length) : NO_ID;
  if (word.kind == WORD_STRING)
    return read_literal_classes(reader, word);
  if (word.kind == WORD_PATTERN)
    add_class(reader, &classes, read_class(reader, word));
  else if (named < reader->named.count)
    add_class(reader, &classes, reader->named.items[named]);
  return classes;
}

/* A character that a declaration names, as in %left '+', is a token of its own. */
static void read_declared_characters(ClassReader *reader) {
  const Syntax *syntax = reader->builder->syntax;
  for (uint32_t i = 0; i < syntax->declarations.count; i++)
    for (uint32_t j = 0; j < syntax->declarations.items[i]->entries.count; j++)
      if (syntax->declarations.items[i]->entries.items[j]->symbol.kind == WORD_STRING)
        read_literal_classes(reader, syntax->declarations.items[i]->entries.items[j]->symbol);
}

void read_characters(Builder *builder) {
  const Lexicon *lexicon = &builder->grammar->lexicon;
  const Encoding encoding = lexicon->encoding;
  ClassReader reader = {.builder = builder,
                        .encoding = encoding,
                        .patterns = pattern_reader_new(builder->scratch, builder->diagnostics, lexicon),
                        .folding = {.arena = builder->scratch, .encoding = encoding},
                        .names = {.arena = builder->scratch},
                        .known = {.arena = builder->scratch}};
  read_declarations(&reader);
  read_declared_characters(&reader);
  for (uint32_t i = 0; i < builder->syntax->uses.count; i++) {
    Element *element = builder->syntax->uses.items[i];
    if (element->kind != ELEMENT_PRECEDENCE)
      element->classes = read_classes(&reader, element->word);
  }
  if (builder->syntax->has_complements)
    add_class(&reader, &(IdVector){0},
              in_input(&reader, character_set_complement(builder->scratch, (CharacterSet){0}, encoding)));
  add_character_tokens(builder, reader.classes);
}
