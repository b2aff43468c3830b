#include "explain/token_sentences.h"

#include "base/text.h"
#include "runtime/api/parser.h"

#include <ctype.h>
#include <string.h>

static void add_spelling(Arena *arena, TokenNames *names, const char *spelling, SymbolId token) {
  if (key_table_add(&names->spellings, spelling, strlen(spelling), NULL) == names->tokens.count)
    VECTOR_PUSH(arena, names->tokens, token);
}

static void add_quoted(Arena *arena, TokenNames *names, const char *spelling, SymbolId token) {
  const int length = (int)strlen(spelling) - 2;
  if (length <= 0 || (spelling[0] != '\'' && spelling[0] != '"') || spelling[length + 1] != spelling[0])
    return;
  add_spelling(arena, names, arena_format(arena, "'%.*s'", length, spelling + 1), token);
  add_spelling(arena, names, arena_format(arena, "\"%.*s\"", length, spelling + 1), token);
  add_spelling(arena, names, arena_format(arena, "%.*s", length, spelling + 1), token);
}

TokenNames token_names_new(Arena *arena, const Grammar *grammar) {
  TokenNames names = {.spellings = {.arena = arena}};
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
    add_spelling(arena, &names, grammar->symbols[token].name, token);
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
    const char *alias = grammar->yacc ? grammar->yacc->tokens[token].alias : grammar->symbols[token].alias;
    add_quoted(arena, &names, grammar->symbols[token].name, token);
    add_quoted(arena, &names, alias ? arena_format(arena, "\"%s\"", alias) : grammar->symbols[token].display,
               token);
  }
  return names;
}

static size_t run_length(gramc_text text, size_t at, bool of_blanks) {
  size_t end = at;
  while (end < text.length && (isspace((unsigned char)text.text[end]) != 0) == of_blanks)
    end++;
  return end - at;
}

/* Of the word that the text starts with. Blanks between quotes are part of it, if that is a token. */
static size_t word_length(const TokenNames *names, gramc_text text) {
  const char quote = text.text[0];
  size_t end = 1;
  while ((quote == '\'' || quote == '"') && end < text.length && text.text[end] != quote)
    end += text.text[end] == '\\' ? 2 : 1;
  const size_t quoted = end < text.length ? end + run_length(text, end, false) : 0;
  return key_table_find(&names->spellings, text.text, quoted) != NO_ID ? quoted : run_length(text, 0, false);
}

static bool starts_with(gramc_text text, const char *bytes) {
  return text.length >= strlen(bytes) && memcmp(text.text, bytes, strlen(bytes)) == 0;
}

SentencePiece token_sentence_piece(const TokenNames *names, gramc_text sentence, size_t at) {
  static const char byte_order_mark[] = "\xEF\xBB\xBF";
  const size_t blanks = !at && starts_with(sentence, byte_order_mark) ? strlen(byte_order_mark)
                                                                      : run_length(sentence, at, true);
  if (blanks)
    return (SentencePiece){blanks, true, NO_ID};
  const size_t length = word_length(names, (gramc_text){sentence.text + at, sentence.length - at});
  const uint32_t found = key_table_find(&names->spellings, sentence.text + at, length);
  return (SentencePiece){length, false, found == NO_ID ? NO_ID : names->tokens.items[found]};
}

gramc_status sentence_parse(const TokenNames *names, gramc_parser *parser, gramc_text sentence) {
  /* The lexer refuses UTF-16, and names the cause. */
  const bool is_utf16 = starts_with(sentence, "\xFF\xFE") || starts_with(sentence, "\xFE\xFF");
  if (!names || (is_utf16 && parser->tables->lexicon->is_utf8))
    return gramc_parse(parser, sentence.text, sentence.length);
  for (size_t at = 0; at < sentence.length;) {
    const SentencePiece piece = token_sentence_piece(names, sentence, at);
    if (piece.is_blank)
      gramc_push_skipped(parser, sentence.text + at, piece.length);
    else
      gramc_push(parser, piece.token == NO_ID ? -1 : (gramc_symbol)piece.token, sentence.text + at,
                 piece.length);
    at += piece.length;
  }
  return gramc_finish(parser);
}
