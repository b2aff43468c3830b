#include "explain/sample/sentence_text.h"

/* Between two tokens: enough to leave one mode and enter another. */
enum { MOST_SEPARATORS = 2 };

typedef struct {
  uint32_t mode, below;
} OpenMode;

/* All that it takes to go back. */
typedef struct {
  size_t length;
  uint32_t state; /* of the automaton, at the end of the last lexeme */
  uint32_t top;   /* among the open modes, or NO_ID */
} Progress;

typedef struct {
  Arena scratch;
  const LexemeTexts *texts;
  Text *text;
  Dice *dice;
  VECTOR(OpenMode) modes;
  Progress now;
} Writer;

static void go_back(Writer *writer, Progress progress) {
  writer->now = progress;
  writer->text->length = progress.length;
}

/* Whether the last lexeme would take some of the text behind it. */
static bool runs_on(const Writer *writer) {
  const Dfa *dfa = writer->texts->dfa;
  uint32_t state = writer->now.state;
  for (size_t at = writer->now.length; at < writer->text->length && state != DEAD_STATE; at++) {
    state = dfa_next(dfa, state, (unsigned char)writer->text->bytes[at]);
    if (dfa->accepted[state] != NO_ID)
      return true;
  }
  return false;
}

static bool add_lexeme(Writer *writer, uint32_t id, Dice *dice) {
  const Winner *winner = &writer->texts->winners.items[id];
  const Lexeme *lexeme = &writer->texts->lexicon->lexemes.items[winner->lexeme];
  uint32_t top = writer->now.top;
  if (winner->mode != (top == NO_ID ? MAIN_MODE : writer->modes.items[top].mode))
    return false;
  const uint32_t state = lexeme_text_add(writer->texts, winner, dice, writer->text);
  if (state == NO_ID || runs_on(writer)) {
    go_back(writer, writer->now);
    return false;
  }
  if (lexeme->mode_change == MODE_PUSH) {
    VECTOR_PUSH(&writer->scratch, writer->modes, (OpenMode){lexeme->pushed_mode, top});
    top = writer->modes.count - 1;
  } else if (lexeme->mode_change == MODE_POP && top != NO_ID) {
    top = writer->modes.items[top].below;
  }
  writer->now = (Progress){writer->text->length, state, top};
  return true;
}

static bool add_token(Writer *writer, SymbolId token) {
  if (token == TOKEN_END)
    return writer->now.top == NO_ID;
  const Graph *winners = &writer->texts->of_token;
  const uint32_t first = winners->first[token], count = winners->first[token + 1] - first;
  const uint32_t offset = writer->dice && count > 1 ? dice_roll(writer->dice, count) : 0;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t id = winners->successors[first + (offset + i) % count];
    if (add_lexeme(writer, id, writer->dice) || (writer->dice && add_lexeme(writer, id, NULL)))
      return true;
  }
  return false;
}

static bool is_blank(const Writer *writer, uint32_t id) {
  const Winner *winner = &writer->texts->winners.items[id];
  return winner->shortest.length == 1 && winner->shortest.bytes[0] == ' ' &&
         lexeme_is_simple(&writer->texts->lexicon->lexemes.items[winner->lexeme]);
}

/* Adds exactly that many skipped lexemes, then the token. */
static bool add_after_separators(Writer *writer, SymbolId token, unsigned count, bool blanks_only) {
  if (!count)
    return add_token(writer, token);
  const Progress before = writer->now;
  GRAPH_EACH_SUCCESSOR (id, &writer->texts->of_token, TOKEN_END) {
    if ((!blanks_only || is_blank(writer, id)) && add_lexeme(writer, id, NULL) &&
        add_after_separators(writer, token, count - 1, blanks_only))
      return true;
    go_back(writer, before);
  }
  return false;
}

/* A blank reads best. Anything else that is skipped comes only where it must. */
static bool add_apart(Writer *writer, SymbolId token) {
  if (writer->now.length && token != TOKEN_END && add_after_separators(writer, token, 1, true))
    return true;
  for (unsigned count = 0; count <= MOST_SEPARATORS; count++)
    if (add_after_separators(writer, token, count, false))
      return true;
  return false;
}

bool sentence_text_write(const LexemeTexts *texts, IdVector tokens, Dice *dice, Text *text) {
  Writer writer = {.texts = texts, .text = text, .dice = dice};
  go_back(&writer, (Progress){0, DEAD_STATE, NO_ID});
  bool is_written = true;
  for (uint32_t i = 0; i <= tokens.count && is_written; i++)
    is_written = add_apart(&writer, i < tokens.count ? tokens.items[i] : TOKEN_END);
  arena_free(&writer.scratch);
  return is_written;
}
