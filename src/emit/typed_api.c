#include "emit/typed_api.h"

typedef struct {
  CodeFile *file;
  const Values *values;
  ApiPart part;
} Writer;

static const char result_comment[] =
    "/* The value of the start symbol, which is the caller's after an OK status. After errors that error\n"
    "   rules took care of, it is the parser's, and lasts until the next input. Else it is zero. */\n";

/* The typed tokens that the built-in lexer never makes. */
static IdVector pushed_tokens(const Values *values) {
  const Grammar *grammar = values->grammar;
  bool *has_lexeme = ARENA_ARRAY(values->arena, bool, grammar->token_count);
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    if (grammar->lexicon.lexemes.items[i].token != NO_ID)
      has_lexeme[grammar->lexicon.lexemes.items[i].token] = true;
  IdVector tokens = {0};
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
    if (!has_lexeme[token] && grammar->symbols[token].type && values_c_type(values, token))
      VECTOR_PUSH(values->arena, tokens, token);
  return tokens;
}

bool typed_api_pushes_values(const Values *values) {
  return pushed_tokens(values).count > 0;
}

/* Ends the head of a function, and tells whether its body is to follow. */
static bool has_body(const Writer *writer) {
  text_add(&writer->file->ours, writer->part == API_DEFINITIONS ? " {\n" : ";\n");
  return writer->part == API_DEFINITIONS;
}

static void write_result(const Writer *writer, SymbolId start, const char *name) {
  const char *type =
      writer->values->grammar->symbols[start].type ? values_c_type(writer->values, start) : NULL;
  Text *text = &writer->file->ours;
  if (!type)
    return;
  text_add_char(text, '\n');
  text_add(text, writer->part == API_DECLARATIONS ? result_comment : "");
  code_file_declare(writer->file, type, arena_format(text->arena, "%s(const gramc_parser *parser)", name));
  if (!has_body(writer))
    return;
  text_add(text, "  return ");
  values_write_access(writer->values, writer->file, "parser->result.", start, NULL);
  text_add(text, ";\n}\n");
}

static void write_push(const Writer *writer, SymbolId token, const char *name) {
  Text *text = &writer->file->ours;
  text_format(text,
              "%sgramc_status gramc_push_token_%s(gramc_parser *parser, const char *text, size_t length, ",
              writer->part == API_DEFINITIONS ? "\n" : "", name);
  code_file_declare(writer->file, values_c_type(writer->values, token), "value");
  text_add_char(text, ')');
  if (!has_body(writer))
    return;
  text_format(text, "  gramc_slot slot = {.tag = %u};\n  ", writer->values->tags[token]);
  values_write_access(writer->values, writer->file, "slot.", token, NULL);
  text_format(text, " = value;\n  return gramc_push_slot(parser, GRAMC_TOKEN_%s, text, length, &slot);\n}\n",
              name);
}

void typed_api_write(CodeFile *file, const Values *values, const char *const *names, ApiPart part) {
  const Writer writer = {file, values, part};
  const IdVector starts = values->grammar->starts, tokens = pushed_tokens(values);
  write_result(&writer, starts.items[0], "gramc_result");
  for (uint32_t i = 0; starts.count > 1 && i < starts.count; i++)
    write_result(&writer, starts.items[i],
                 arena_format(values->arena, "gramc_result_%s", names[starts.items[i]]));
  if (tokens.count && part == API_DECLARATIONS)
    text_add(&file->ours,
             "\n/* Each is gramc_push for one token, with a value that is the parser's from then on. */\n");
  for (uint32_t i = 0; i < tokens.count; i++)
    write_push(&writer, tokens.items[i], names[tokens.items[i]]);
}
