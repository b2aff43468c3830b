#include "explain/sample/sentence_text.h"

/* Between two tokens: enough to leave one mode and enter another. */
enum { MOST_SEPARATORS = 2 };

typedef struct {
  uint32_t outer_mode, below;
} OpenMode;

/* All that it takes to go back. */
typedef struct {
  size_t length;
  uint32_t state; /* of the automaton, at the end of the last lexeme */
  uint32_t mode;
  uint32_t top;  /* among the open modes, or NO_ID */
  SymbolId last; /* token */
  /* Of the last look-ahead, while the text behind it has not decided it. */
  uint32_t ahead_state;
  bool is_negative;
  uint32_t level; /* of indentation */
  bool is_line_open;
  bool wants_more, must_end; /* behind a %more; behind a \z */
} Progress;

typedef struct {
  Arena scratch;
  const LexemeTexts *texts;
  Text *text;
  Dice *dice;
  VECTOR(OpenMode) modes;
  Progress now;
  bool trusts_guards; /* to keep a longer match away */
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
    const uint32_t outcome = dfa->outcome_of[state];
    if (outcome != NO_ID &&
        !(writer->trusts_guards &&
          lexeme_is_guarded(&writer->texts->lexicon->lexemes.items[VECTOR_LAST(dfa->outcomes[outcome])])))
      return true;
  }
  return false;
}

/* Runs the last look-ahead over the new text. False where that fails it. */
static bool suits_look_ahead(const Writer *writer, Progress *next) {
  const Dfa *dfa = writer->texts->dfa->tabled;
  for (size_t at = writer->now.length; at < writer->text->length && next->ahead_state != DEAD_STATE; at++) {
    const uint32_t state = dfa_next(dfa, next->ahead_state, (unsigned char)writer->text->bytes[at]);
    const bool matches = dfa->accepted[state] != NO_ID;
    next->ahead_state = matches ? DEAD_STATE : state;
    if (next->ahead_state == DEAD_STATE)
      return matches != next->is_negative;
  }
  return true;
}

static bool may_stand_here(const Writer *writer, const Guards *guards) {
  const size_t length = writer->text->length;
  return (!guards->starts_line || !length || writer->text->bytes[length - 1] == '\n') &&
         (!guards->after.count ||
          ids_find(guards->after.items, guards->after.count, writer->now.last) != NO_ID);
}

static void change_mode(Writer *writer, const ModeChange *change, Progress *next) {
  for (uint32_t i = 0; i < change->pops && next->top != NO_ID; i++) {
    next->mode = writer->modes.items[next->top].outer_mode;
    next->top = writer->modes.items[next->top].below;
  }
  next->mode = change->switches ? change->switched : next->mode;
  for (uint32_t i = 0; i < change->pushed.count; i++) {
    VECTOR_PUSH(&writer->scratch, writer->modes, (OpenMode){next->mode, next->top});
    next->top = writer->modes.count - 1;
    next->mode = change->pushed.items[i];
  }
}

static bool add_lexeme(Writer *writer, uint32_t id, Dice *dice) {
  const Winner *winner = &writer->texts->winners.items[id];
  const Lexeme *lexeme = &writer->texts->lexicon->lexemes.items[winner->lexeme];
  Progress next = writer->now;
  if (winner->mode != next.mode || next.must_end || !may_stand_here(writer, &lexeme->guards))
    return false;
  next.state = lexeme_text_add(writer->texts, winner, dice, writer->text);
  if (next.state == NO_ID || runs_on(writer) || !suits_look_ahead(writer, &next)) {
    go_back(writer, writer->now);
    return false;
  }
  change_mode(writer, &lexeme->mode_change, &next);
  next.wants_more = lexeme->is_more;
  next.must_end = winner->needs_end;
  if (lexeme->guards.look_ahead && !lexeme->until) {
    next.ahead_state = writer->texts->dfa->guards[winner->lexeme].look_ahead;
    next.is_negative = lexeme->guards.is_negative;
  }
  next.last = lexeme->token == NO_ID ? next.last : lexeme->token;
  next.is_line_open = !lexeme->ends_line;
  next.length = writer->text->length;
  writer->now = next;
  return true;
}

static bool may_end(const Writer *writer) {
  const Progress *now = &writer->now;
  const bool is_ahead = writer->texts->dfa->tabled->at_end[now->ahead_state] != DEAD_STATE;
  return (now->top == NO_ID || writer->texts->lexicon->is_unbalanced) && !now->wants_more &&
         (now->ahead_state == DEAD_STATE || is_ahead != now->is_negative);
}

static bool add_token(Writer *writer, SymbolId token) {
  if (token == TOKEN_END)
    return may_end(writer);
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
  const bool ends = token == TOKEN_END || token == writer->texts->lexicon->indentation.newline;
  if (writer->now.is_line_open && !ends && add_after_separators(writer, token, 1, true))
    return true;
  for (unsigned count = 0; count <= MOST_SEPARATORS; count++)
    if (add_after_separators(writer, token, count, false))
      return true;
  return false;
}

static void add_indentation(Writer *writer) {
  for (uint32_t level = 0; level < writer->now.level; level++)
    text_add(writer->text, "  ");
  writer->now.length = writer->text->length;
  writer->now.state = DEAD_STATE;
}

static bool add_in_line(Writer *writer, SymbolId token) {
  const Indentation *made = &writer->texts->lexicon->indentation;
  if (token_changes_level(made, token)) {
    if (writer->now.is_line_open || (token == made->dedent && !writer->now.level))
      return false;
    writer->now.level = token == made->indent ? writer->now.level + 1 : writer->now.level - 1;
    writer->now.last = token;
    return true;
  }
  if (!writer->now.is_line_open && writer->now.level)
    add_indentation(writer);
  writer->trusts_guards = false;
  if (add_apart(writer, token))
    return true;
  writer->trusts_guards = true;
  return writer->texts->dfa->guards && add_apart(writer, token);
}

bool sentence_text_write(const LexemeTexts *texts, IdVector tokens, Dice *dice, Text *text) {
  Writer writer = {.texts = texts, .text = text, .dice = dice};
  go_back(&writer, (Progress){.state = DEAD_STATE, .mode = MAIN_MODE, .top = NO_ID});
  bool is_written = true;
  for (uint32_t i = 0; i <= tokens.count && is_written; i++)
    is_written = add_in_line(&writer, i < tokens.count ? tokens.items[i] : TOKEN_END);
  arena_free(&writer.scratch);
  return is_written;
}
