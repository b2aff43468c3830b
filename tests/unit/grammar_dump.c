#include "tests/unit/grammar_dump.h"

#include "base/text.h"
#include "tests/unit/printed.h"

#include <string.h>

const char *message_lines(Diagnostics *diagnostics, const char *path) {
  const char *all = printed(diagnostics);
  char *copy = arena_string(test_arena(), all, strlen(all)), *rest = NULL;
  Text lines = {.arena = test_arena()};
  const size_t skipped = strlen(path);
  for (const char *line = strtok_r(copy, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
    if (line[0] != ' ' || strncmp(line, "  note: ", strlen("  note: ")) == 0)
      text_format(&lines, "%s\n", strncmp(line, path, skipped) == 0 ? line + skipped + 1 : line);
  return text_string(&lines);
}

const Grammar *read_grammar_bytes(const char *path, const char *bytes, size_t length, const char **messages) {
  const Source *source = source_from_bytes(test_arena(), path, bytes, length, messages);
  if (!source)
    return NULL;
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  const Grammar *grammar = grammar_read(test_arena(), source, diagnostics);
  *messages = message_lines(diagnostics, path);
  return grammar;
}

/* A value is [rule.position], with the ids that the grammar has. */
static void dump_code(Text *text, const char *prefix, const Code *code) {
  static const char *const kinds[] = {"result", "@result", "",        "@",    "text",
                                      "length", "string",  "context", "abort"};
  if (!code)
    return;
  uint32_t at = 0;
  text_format(text, " %s{", prefix);
  for (uint32_t i = 0; i < code->references.count; i++) {
    const Reference *reference = &code->references.items[i];
    text_format(text, "%.*s[%s", (int)(reference->begin - at), code->text + at, kinds[reference->kind]);
    if (reference->kind == REFERENCE_VALUE || reference->kind == REFERENCE_LOCATION)
      text_format(text, "%u.%d", reference->rule, reference->position);
    text_format(text, "%s%s]", reference->type ? " as " : "", reference->type ? reference->type : "");
    at = reference->end;
  }
  text_format(text, "%s}", code->text + at);
}

static void dump_rules(Text *text, const Grammar *grammar) {
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    text_format(text, "%u %s :", rule_number(grammar, id), grammar->symbols[rule->head].name);
    for (uint32_t position = 0; position < rule->length; position++)
      text_format(text, " %s", grammar->symbols[rule->body[position].symbol].name);
    for (uint32_t i = 0; i < rule->restrictions.count; i++)
      text_format(text, " !%s", grammar->symbols[rule->restrictions.items[i]].name);
    if (rule->precedence.level)
      text_format(text, " %%%u%c", rule->precedence.level, "-LRN"[rule->precedence.associativity]);
    dump_code(text, "", rule->action);
    text_add_char(text, '\n');
  }
}

static void dump_symbols(Text *text, const Grammar *grammar) {
  for (SymbolId id = FIRST_USER_TOKEN; id < grammar->symbol_count; id++) {
    const Symbol *symbol = &grammar->symbols[id];
    text_add(text, symbol->name);
    if (strcmp(symbol->display, symbol->name) != 0)
      text_format(text, " shown as %s", symbol->display);
    if (symbol->type || symbol->has_text_value)
      text_format(text, " <%s>", symbol->type ? symbol->type : "text");
    if (symbol_is_helper(grammar, id))
      text_format(text, " at %u.%u", symbol->parent.rule, symbol->parent.position);
    for (uint32_t i = 0; i < grammar->starts.count; i++)
      if (grammar->starts.items[i] == id)
        text_format(text, " start %u", i);
    dump_code(text, "", symbol->destructor);
    text_add_char(text, '\n');
  }
}

static void dump_lexemes(Text *text, const Grammar *grammar) {
  const LexerMode *modes = grammar->lexicon.modes.items;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const Lexeme *lexeme = &grammar->lexicon.lexemes.items[i];
    text_format(text, "%s = ", lexeme->token == NO_ID ? "skip" : grammar->symbols[lexeme->token].name);
    text_format(text, "%s%s%s in", lexeme->pattern ? "pattern" : lexeme->literal.bytes,
                lexeme->ignores_case ? " blind" : "", lexeme->guards.is_soft ? " soft" : "");
    for (uint32_t j = 0; j < lexeme->modes.count; j++)
      text_format(text, " %s", modes[lexeme->modes.items[j]].name);
    for (uint32_t j = 0; j < lexeme->mode_change.pushed.count; j++)
      text_format(text, ", push %s", modes[lexeme->mode_change.pushed.items[j]].name);
    if (lexeme->mode_change.pops)
      text_add(text, ", pop");
    if (lexeme->until)
      text_format(text, ", until %s%s%s", lexeme->until->before.bytes,
                  lexeme->until->has_group ? "<group>" : "", lexeme->until->after.bytes);
    dump_code(text, "", lexeme->action);
    text_add_char(text, '\n');
  }
}

static void dump_codes(Text *text, const char *prefix, const CodeVector *codes) {
  for (uint32_t i = 0; i < codes->count; i++)
    dump_code(text, prefix, codes->items[i]);
}

static void dump_setting(Text *text, const char *name, const char *value) {
  if (value)
    text_format(text, " %s=%s", name, value);
}

static void dump_yacc(Text *text, const Grammar *grammar) {
  const YaccSettings *yacc = grammar->yacc;
  for (SymbolId id = 0; id < grammar->token_count; id++) {
    text_format(text, "%s%s=%u", id ? " " : "",
                yacc->tokens[id].c_name ? yacc->tokens[id].c_name : grammar->symbols[id].name,
                yacc->tokens[id].number);
    dump_code(text, "print", yacc->printers[id]);
  }
  for (uint32_t i = 0; i < yacc->defines.count; i++)
    dump_setting(text, yacc->defines.items[i].name, yacc->defines.items[i].value);
  dump_codes(text, "lex", &yacc->lex_parameters);
  dump_codes(text, "parse", &yacc->parse_parameters);
  dump_codes(text, "before", &yacc->before_printers);
  dump_codes(text, "after", &yacc->after_printers);
  dump_codes(text, "initial", &yacc->initial_actions);
  dump_setting(text, "locations", yacc->has_locations ? "yes" : NULL);
  dump_setting(text, "union", yacc->union_tag);
  dump_setting(text, "header", yacc->header.value);
  dump_setting(text, "prefix", yacc->name_prefix.value);
  dump_setting(text, "skeleton", yacc->skeleton.value);
  for (uint32_t i = 0; i < yacc->glr_directives.count; i++)
    dump_setting(text, "glr", yacc->glr_directives.items[i].value);
  text_add_char(text, '\n');
}

const char *dump_grammar(const char *path, const char *text, DumpPart part) {
  static void (*const dumpers[])(Text *, const Grammar *) = {NULL, dump_rules, dump_symbols, dump_lexemes,
                                                             dump_yacc};
  const char *messages = NULL;
  const Grammar *grammar = read_grammar_bytes(path, text, strlen(text), &messages);
  Text dump = {.arena = test_arena()};
  text_add(&dump, messages);
  if (grammar && dumpers[part])
    dumpers[part](&dump, grammar);
  return text_string(&dump);
}
