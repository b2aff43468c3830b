/* A Bison file, unit by unit. What is written for yacc's interface stays in its place, as a comment. */
#include "front/convert/converters.h"
#include "front/grammar_parser.h"

#include <string.h>

typedef struct {
  Builder *builder;
  BisonSymbols symbols;
  KeyTable positions; /* the actions that must stay, by where their code begins */
  Location first_comment;
  Diagnostics *diagnostics;
  uint32_t next_include;
} Converter;

/* One of its files. */
typedef struct {
  Converter *converter;
  Rewriting *rewriting;
  const Unit *next; /* the last is LEX_END */
} Cursor;

static void convert_file(Converter *converter, Rewriting *rewriting);

static const Unit *scan_units(Arena *arena, const Source *source) {
  VECTOR(Unit) units = {0};
  UnitScanner scanner;
  unit_scanner_open(&scanner, arena, NULL, source, NOTATION_YACC);
  do
    VECTOR_PUSH(arena, units, unit_scanner_next(&scanner));
  while (VECTOR_LAST(units).kind != LEX_END);
  unit_scanner_close(&scanner);
  return units.items;
}

/* A mid-rule action is one only while something follows it, so the action behind it stays too. */
static void find_positions(Converter *converter) {
  const Grammar *grammar = converter->builder->grammar;
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
    const SymbolId last = rule->length ? rule->body[rule->length - 1].symbol : rule->head;
    if (rule->action && grammar->symbols[last].kind == SYMBOL_ACTION) {
      const char *code = rule->action->location.source->text + rule->action->location.begin;
      key_table_add(&converter->positions, &code, sizeof code, NULL);
    }
  }
}

static bool is_position(const Converter *converter, Word action) {
  const char *code = action.location.source->text + action.code->location.begin;
  return key_table_find(&converter->positions, &code, sizeof code) != NO_ID;
}

/* Between units lie blanks, comments, and the #line of a file that was itself generated. */
static void copy_gap(Rewriting *rewriting, uint32_t end) {
  const char *text = rewriting->source->text;
  for (uint32_t at = rewriting->done; at < end; at++) {
    if (text[at] == '#') {
      rewrite_copy_to(rewriting, at);
      text_add(rewriting->text, "// ");
    }
    if (text[at] == '/' && text[at + 1] == '*')
      at = (uint32_t)(strstr(text + at + 2, "*/") - text) + 1;
    else if (text[at] == '/' || text[at] == '#')
      at += (uint32_t)strcspn(text + at, "\n");
  }
  rewrite_copy_to(rewriting, end);
}

/* Moves behind `last`, and returns the place of the units passed. */
static Location take_through(Cursor *cursor, const Unit *last) {
  const Location place = location_span(cursor->next->word.location, last->word.location);
  copy_gap(cursor->rewriting, place.begin);
  cursor->next = last + 1;
  return place;
}

static void keep(Cursor *cursor) {
  rewrite_copy_to(cursor->rewriting, take_through(cursor, cursor->next).end);
}

static void drop(Cursor *cursor) {
  cursor->rewriting->done = take_through(cursor, cursor->next).end;
}

static void replace(Cursor *cursor, const char *word) {
  rewrite_as_word(cursor->rewriting, take_through(cursor, cursor->next), word);
}

static void comment_through(Cursor *cursor, const Unit *last) {
  if (!cursor->converter->first_comment.source)
    cursor->converter->first_comment = cursor->next->word.location;
  rewrite_as_comment(cursor->rewriting, take_through(cursor, last));
}

/* Goes in front of the next unit. */
static void insert(Cursor *cursor, const char *word) {
  Location place = cursor->next->word.location;
  place.end = place.begin;
  copy_gap(cursor->rewriting, place.begin);
  rewrite_as_word(cursor->rewriting, place, word);
}

static bool is_symbol(const Unit *unit) {
  return unit->kind == LEX_NAME || unit->kind == LEX_STRING || unit->kind == LEX_CHARACTER;
}

static const char *spelling_of(const Cursor *cursor, const Unit *unit) {
  return bison_symbol_spelling(&cursor->converter->symbols, unit->word);
}

/* The reader passes over these in a declaration, as in `%token A, B;` and `%expect=1`. */
static bool is_filler(const Unit *unit) {
  return unit->kind == LEX_STRAY || unit->kind == LEX_WRONG_OPERATOR || unit->kind == ';';
}

static const Unit *next_after(const Unit *unit) {
  for (unit++; is_filler(unit);)
    unit++;
  return unit;
}

static bool ends_declaration(const Unit *unit) {
  if (unit->kind == LEX_NAME)
    return unit[unit[1].kind == LEX_LABEL ? 2 : 1].kind == LEX_OPERATOR;
  return unit->directive || unit->kind == LEX_SEPARATOR || unit->kind == LEX_EPILOGUE ||
         unit->kind == LEX_END;
}

/* The last unit that belongs to a directive. Those that can stand in a rule have one argument. */
static const Unit *last_of(const Unit *directive) {
  const Unit *last = directive;
  if (directive->kind == LEX_WITH_NUMBER || directive->kind == LEX_RULE_NUMBER ||
      directive->kind == LEX_MERGE || directive->kind == LEX_PREDICATE)
    return next_after(directive);
  while (!ends_declaration(next_after(last)))
    last = next_after(last);
  return last;
}

/* Of a list of symbols, this is what a .gram file does not take: a type, a number, or a filler. */
static void convert_other_in_list(Cursor *cursor) {
  if (cursor->next->kind == LEX_TAG || cursor->next->kind == LEX_NUMBER)
    comment_through(cursor, cursor->next);
  else
    drop(cursor);
}

static void convert_symbol_list(Cursor *cursor, const char *directive, const Unit *last) {
  replace(cursor, directive);
  while (cursor->next <= last)
    if (is_symbol(cursor->next))
      replace(cursor, spelling_of(cursor, cursor->next));
    else
      convert_other_in_list(cursor);
}

/* A string in a %token is an alias if a name or a character stands before it, with at most a number between.
 */
static const Unit *aliased_by(const Unit *string) {
  const Unit *before = string - 1;
  while (before->kind == LEX_NUMBER || is_filler(before))
    before--;
  return string->kind == LEX_STRING && is_symbol(before) && before->kind != LEX_STRING ? before : NULL;
}

/* $end is never declared. Nor is a string that has a name, since it would then match its own text. */
static bool stays_in_token_list(const Cursor *cursor, const Unit *unit) {
  Builder *builder = cursor->converter->builder;
  const SymbolDraft *token = is_symbol(unit) ? find_symbol(builder, unit->word) : NULL;
  if (!token || unit->kind != LEX_STRING)
    return token && token->id != TOKEN_END;
  const Unit *named = aliased_by(unit);
  return bison_string_is_kept(&cursor->converter->symbols, unit->word) &&
         (named ? find_symbol(builder, named->word) == token : !token->yacc.c_name);
}

static void convert_tokens(Cursor *cursor, const Unit *last) {
  const Unit *first = cursor->next + 1;
  while (first <= last && !stays_in_token_list(cursor, first))
    first++;
  if (first > last) {
    comment_through(cursor, last);
    return;
  }
  replace(cursor, "%token");
  for (bool follows_name = false; cursor->next <= last;) {
    const Unit *unit = cursor->next;
    if (stays_in_token_list(cursor, unit)) {
      /* A literal behind a name would become its text. */
      if (unit->kind != LEX_NAME && follows_name)
        insert(cursor, aliased_by(unit) ? "%alias" : "%token");
      follows_name = unit->kind == LEX_NAME;
      replace(cursor, spelling_of(cursor, unit));
    } else if (is_symbol(unit)) {
      comment_through(cursor, unit);
    } else {
      convert_other_in_list(cursor);
    }
  }
}

/* Only one can stay, since a .gram file has one count for all conflicts. */
static bool is_main_expectation(const Converter *converter, Location directive) {
  const YaccExpectation stated = converter->builder->yacc->expectation;
  const Location main =
      (stated.shift_reduce.location.source ? stated.shift_reduce : stated.reduce_reduce).location;
  return main.source == directive.source && main.begin == directive.begin;
}

/* The included file is in Bison's notation too, so its text takes the place of the directive. */
static void convert_include(Cursor *cursor, const Unit *last) {
  Converter *converter = cursor->converter;
  const Source *included = converter->builder->syntax->includes.items[converter->next_include++].source;
  rewrite_as_comment(cursor->rewriting, take_through(cursor, last));
  if (!included)
    return;
  text_add_char(cursor->rewriting->text, '\n');
  convert_file(converter, &(Rewriting){cursor->rewriting->text, included, 0});
  text_add_char(cursor->rewriting->text, '\n');
}

static const char *counterpart_of(DirectiveKind kind) {
  static const char *const names[DIRECTIVE_KIND_COUNT] = {[DIRECTIVE_START] = "%start",
                                                          [DIRECTIVE_LEFT] = "%left",
                                                          [DIRECTIVE_RIGHT] = "%right",
                                                          [DIRECTIVE_NONASSOC] = "%nonassoc",
                                                          [DIRECTIVE_PRECEDENCE] = "%precedence",
                                                          [DIRECTIVE_DEFAULT_PREC] = "%default-prec",
                                                          [DIRECTIVE_NO_DEFAULT_PREC] = "%no-default-prec",
                                                          [DIRECTIVE_LOCATIONS] = "%locations",
                                                          [DIRECTIVE_COMMIT] = "%commit"};
  return names[kind];
}

static bool lists_symbol(const Unit *unit, const Unit *last) {
  while (unit <= last && !is_symbol(unit))
    unit++;
  return unit <= last;
}

static void convert_directive(Cursor *cursor) {
  const Unit *unit = cursor->next, *last = last_of(unit);
  const DirectiveKind kind = unit->directive->kind;
  if (kind == DIRECTIVE_TOKEN)
    convert_tokens(cursor, last);
  else if (counterpart_of(kind) && (unit->kind == LEX_FLAG || lists_symbol(unit, last)))
    convert_symbol_list(cursor, counterpart_of(kind), last);
  else if (unit->kind == LEX_INCLUDE)
    convert_include(cursor, last);
  else if (is_main_expectation(cursor->converter, unit->word.location))
    rewrite_as_word(cursor->rewriting, take_through(cursor, last), "%expect 0");
  else
    comment_through(cursor, last);
}

/* Of several behind a unit, the last counts. With none, it is that unit. */
static const Unit *last_label(const Unit *unit) {
  while (unit[1].kind == LEX_LABEL)
    unit++;
  return unit;
}

/* In a .gram file a [name] touches what it names, so it moves in front of any comment between them. */
static void convert_label(Cursor *cursor) {
  Text *text = cursor->rewriting->text;
  const Unit *last = last_label(cursor->next);
  while (text->bytes[text->length - 1] == ' ')
    text->length--;
  text_format(text, "[%.*s]", WORD_TEXT(last->word));
  while (cursor->next <= last)
    drop(cursor);
}

static void convert_action(Cursor *cursor, const Unit *code) {
  const Unit *last = last_label(code);
  if (is_position(cursor->converter, code->word))
    insert(cursor, last == code
                       ? "{}"
                       : arena_format(cursor->rewriting->text->arena, "{}[%.*s]", WORD_TEXT(last->word)));
  comment_through(cursor, last);
}

/* The rules of an included file may come to stand before a %%, which they must not. */
static bool is_needless(const Cursor *cursor, const Unit *unit) {
  return (is_filler(unit) && (word_is(unit->word, ",") || word_is(unit->word, "="))) ||
         (unit->kind == LEX_EPILOGUE && !word_trimmed(unit->word).length) ||
         (unit->kind == LEX_SEPARATOR && cursor->converter->builder->syntax->files.count > 1);
}

static void convert_unit(Cursor *cursor) {
  const Unit *unit = cursor->next, *code = unit->kind == LEX_TAG ? unit + 1 : unit;
  if (unit->directive && unit->kind != LEX_PREC && unit->kind != LEX_EMPTY) {
    convert_directive(cursor);
  } else if (code->kind == LEX_CODE) {
    convert_action(cursor, code);
  } else if (is_symbol(unit)) {
    replace(cursor, spelling_of(cursor, unit));
  } else if (unit->kind == LEX_LABEL) {
    convert_label(cursor);
  } else if (unit->kind == LEX_OPERATOR && !word_is(unit->word, ":")) {
    replace(cursor, ":");
  } else if (is_needless(cursor, unit)) {
    drop(cursor);
  } else if (unit->kind == LEX_TAG || unit->kind == LEX_EPILOGUE) {
    comment_through(cursor, unit);
  } else {
    keep(cursor);
  }
}

static void convert_file(Converter *converter, Rewriting *rewriting) {
  Cursor cursor = {converter, rewriting, scan_units(converter->builder->arena, rewriting->source)};
  while (cursor.next->kind != LEX_END)
    convert_unit(&cursor);
  copy_gap(rewriting, rewriting->source->length);
}

static void warn_of_comments(const Converter *converter) {
  const YaccSettings *settings = converter->builder->yacc;
  Diagnostic *warning =
      report_warning(converter->diagnostics, WARNING_NOTATION, converter->first_comment,
                     "actions, types and all else that is written for yacc's interface become comments");
  for (uint32_t i = 0; i < settings->glr_directives.count; i++) {
    const YaccText directive = settings->glr_directives.items[i];
    if (!strcmp(directive.value, "%dprec") || !strcmp(directive.value, "%merge") ||
        !strcmp(directive.value, "%?")) {
      diagnostic_add_note(warning, directive.location, "so %s has no say in the choice among trees",
                          directive.value);
      return;
    }
  }
}

/* Bison's prefix is followed by `parse`, and a %name by `_parse`. */
static void declare_name(const Builder *builder, Text *text) {
  const YaccDefine *defined = yacc_find_define(builder->yacc, "api.prefix");
  const char *prefix = builder->yacc->name_prefix.value ? builder->yacc->name_prefix.value
                       : defined                        ? defined->value
                                                        : "";
  size_t length = strlen(prefix);
  length -= length && prefix[length - 1] == '_';
  if (length && strcmp(prefix, "yy") != 0)
    text_format(text, "%%name %s\n", make_identifier(text->arena, prefix, length));
}

void convert_bison(Builder *builder, Rewriting *rewriting, Diagnostics *diagnostics) {
  declare_name(builder, rewriting->text);
  Converter converter = {.builder = builder,
                         .symbols = bison_symbols_declare(builder, rewriting->text),
                         .positions = {.arena = builder->arena},
                         .diagnostics = diagnostics};
  find_positions(&converter);
  convert_file(&converter, rewriting);
  bison_symbols_add_rules(&converter.symbols, rewriting->text);
  if (converter.first_comment.source)
    warn_of_comments(&converter);
  if (builder->grammar->commits)
    report_note(
        diagnostics, (Location){0},
        "a committed .gram file is LR(1), so it may settle conflicts that come of LALR, or of a cycle, "
        "in another way than Bison");
}
