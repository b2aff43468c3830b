/* A walk over the automaton finds the shortest text of each lexeme, and so which ones can win at all. Random
   texts follow the pattern, which has the choices that its author thought of. The automaton checks them. */
#include "explain/sample/lexeme_texts.h"

#include <unistr.h>

enum { MOST_DRAWS = 16, OPTIONAL_PARTS = 48, MOST_CALLS = 24, LONGEST_FILLING = 6 };

/* In the order of preference. */
static const char readable[] = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                               " _-+*/.,:;=<>!?#$%&@^|~()[]{}'\"`\\";
enum { LETTERS = 26, LETTERS_AND_DIGITS = 36, READABLE_COUNT = sizeof readable - 1 };

static bool is_allowed(const LexemeTexts *texts, uint32_t byte) {
  return texts->spans_lines ? byte != '\0' : byte != '\n' && byte != '\r';
}

static bool are_allowed(const LexemeTexts *texts, Literal text) {
  for (uint32_t i = 0; i < text.length; i++)
    if (!is_allowed(texts, (unsigned char)text.bytes[i]))
      return false;
  return true;
}

/* One byte of each class, the readable ones first. */
static IdVector list_bytes(Arena *arena, const LexemeTexts *texts) {
  bool is_listed[BYTE_COUNT] = {false};
  IdVector bytes = {0};
  for (uint32_t i = 0; i < READABLE_COUNT + BYTE_COUNT; i++) {
    const uint32_t byte =
        i < READABLE_COUNT ? (unsigned char)readable[i] : (i - READABLE_COUNT + '\t') % BYTE_COUNT;
    if (is_allowed(texts, byte) && !is_listed[texts->dfa->class_of[byte]]) {
      is_listed[texts->dfa->class_of[byte]] = true;
      VECTOR_PUSH(arena, bytes, byte);
    }
  }
  return bytes;
}

typedef struct {
  uint32_t state, before, length;
  char byte;
} Visit;

typedef struct {
  Arena *arena, scratch;
  IdVector bytes;
  VECTOR(Visit) visits;
  uint32_t *mode_of_state, *mode_of_lexeme; /* in which each was last met */
} Walk;

/* No text is written for an %if, as only C can say where it holds. */
static bool can_be_written(const LexemeTexts *texts, const Lexeme *lexeme) {
  const Terminator *until = lexeme->until;
  return !lexeme->guards.condition &&
         (!until || (are_allowed(texts, until->before) && are_allowed(texts, until->after)));
}

static Literal text_of_visit(const Walk *walk, Visit visit) {
  char *bytes = ARENA_ARRAY(walk->arena, char, visit.length + 1);
  const Literal text = {bytes, visit.length};
  for (; visit.length; visit = walk->visits.items[visit.before])
    bytes[visit.length - 1] = visit.byte;
  return text;
}

/* From the best kind of text to the worst. */
typedef enum { TEXT_PLAIN, TEXT_DEEP, TEXT_AT_END } TextKind;

static void note_winners(LexemeTexts *texts, Walk *walk, uint32_t mode, Visit visit, TextKind kind) {
  const uint32_t state = kind == TEXT_AT_END ? texts->dfa->at_end[visit.state] : visit.state;
  const uint32_t outcome = texts->dfa->outcome_of[state];
  for (uint32_t i = 0; outcome != NO_ID && i < texts->dfa->outcomes[outcome].count; i++) {
    const uint32_t number = texts->dfa->outcomes[outcome].items[i];
    const Lexeme *lexeme = &texts->lexicon->lexemes.items[number];
    const bool is_deep = texts->dfa->is_deep[state] && lexeme_is_recursive(lexeme);
    if (walk->mode_of_lexeme[number] == mode || is_deep != (kind == TEXT_DEEP) ||
        !can_be_written(texts, lexeme))
      continue;
    walk->mode_of_lexeme[number] = mode;
    Winner winner = {number, mode, .needs_end = kind == TEXT_AT_END};
    if (!is_deep)
      winner.shortest = text_of_visit(walk, visit);
    VECTOR_PUSH(walk->arena, texts->winners, winner);
  }
}

/* A ^ may need one, where the shortest skipped text is a blank. */
static void note_skipped_line_end(LexemeTexts *texts, const Walk *walk, uint32_t mode) {
  const uint32_t outcome = texts->dfa->outcome_of[dfa_next(texts->dfa, texts->dfa->starts[mode], '\n')];
  const uint32_t lexeme = outcome == NO_ID ? NO_ID : VECTOR_LAST(texts->dfa->outcomes[outcome]);
  if (lexeme != NO_ID && texts->spans_lines && texts->dfa->guards &&
      texts->lexicon->lexemes.items[lexeme].token == NO_ID &&
      lexeme_is_simple(&texts->lexicon->lexemes.items[lexeme]))
    VECTOR_PUSH(walk->arena, texts->winners, (Winner){lexeme, mode, {"\n", 1}, false});
}

static void walk_mode(LexemeTexts *texts, Walk *walk, uint32_t mode) {
  walk->visits.count = 0;
  VECTOR_PUSH(&walk->scratch, walk->visits, (Visit){.state = texts->dfa->starts[mode]});
  for (uint32_t at = 0; at < walk->visits.count; at++) {
    const Visit visit = walk->visits.items[at];
    note_winners(texts, walk, mode, visit, TEXT_PLAIN);
    for (uint32_t i = 0; i < walk->bytes.count; i++) {
      const uint32_t next = dfa_next(texts->dfa, visit.state, walk->bytes.items[i]);
      if (next != DEAD_STATE && walk->mode_of_state[next] != mode)
        VECTOR_PUSH(&walk->scratch, walk->visits,
                    (Visit){next, at, visit.length + 1, (char)walk->bytes.items[i]});
      walk->mode_of_state[next] = mode;
    }
  }
  note_skipped_line_end(texts, walk, mode);
  const uint32_t empty = dfa_empty_winner(texts->dfa, texts->lexicon, mode, false);
  if (empty != NO_ID)
    VECTOR_PUSH(walk->arena, texts->winners, (Winner){empty, mode, {"", 0}, false});
  for (TextKind kind = TEXT_DEEP; kind <= TEXT_AT_END; kind++)
    for (uint32_t at = 0; at < walk->visits.count; at++)
      note_winners(texts, walk, mode, walk->visits.items[at], kind);
}

LexemeTexts lexeme_texts_new(Arena *arena, const Grammar *grammar, const Dfa *dfa, bool spans_lines) {
  const Lexicon *lexicon = &grammar->lexicon;
  LexemeTexts texts = {.lexicon = lexicon, .dfa = dfa, .spans_lines = spans_lines};
  Walk walk = {.arena = arena};
  walk.bytes = list_bytes(&walk.scratch, &texts);
  walk.mode_of_state = ids_unset(&walk.scratch, dfa->state_count);
  walk.mode_of_lexeme = ids_unset(&walk.scratch, lexicon->lexemes.count);
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    walk_mode(&texts, &walk, mode);
  ArcVector arcs = {0};
  for (uint32_t i = 0; i < texts.winners.count; i++) {
    const uint32_t token = lexicon->lexemes.items[texts.winners.items[i].lexeme].token;
    VECTOR_PUSH(&walk.scratch, arcs, (Arc){token == NO_ID ? TOKEN_END : token, i});
  }
  texts.of_token = graph_from_arcs(arena, grammar->token_count, &arcs);
  arena_free(&walk.scratch);
  return texts;
}

typedef struct {
  Text *text;
  Dice *dice;
  Encoding encoding;
  uint32_t optional_parts; /* that it may still add */
  uint32_t calls;          /* so far; beyond the most, the text is left unfinished */
  size_t group_begin, group_end;
} Drawing;

/* Letters and digits where the set has some, else what is readable, else anything. */
static uint32_t draw_character(Dice *dice, CharacterSet set) {
  for (uint32_t draw = dice_one_in(dice, 8) ? MOST_DRAWS : 0; draw < 4 * MOST_DRAWS; draw++) {
    const uint32_t character =
        (unsigned char)readable[dice_roll(dice, draw < MOST_DRAWS ? LETTERS_AND_DIGITS : READABLE_COUNT)];
    if (character_set_coverage(set, (CharacterRange){character, character}) == COVERS_ALL)
      return character;
  }
  const CharacterRange range = set.items[dice_roll(dice, set.count)];
  return range.first + dice_roll(dice, range.last - range.first + 1);
}

static void add_character(const Drawing *drawing, uint32_t character) {
  uint8_t bytes[4] = {(uint8_t)character};
  const int length = drawing->encoding == ENCODING_BYTES ? 1 : u8_uctomb(bytes, character, sizeof bytes);
  text_add_bytes(drawing->text, (const char *)bytes, length > 0 ? (size_t)length : 0);
}

static bool takes_another(Drawing *drawing, uint32_t odds_against) {
  if (!drawing->optional_parts || dice_one_in(drawing->dice, odds_against))
    return false;
  drawing->optional_parts--;
  return true;
}

static void draw_pattern(Drawing *drawing, const Pattern *pattern) {
  const Quantifier quantifier = pattern->quantifier;
  switch (pattern->kind) {
  case PATTERN_SET:
    if (pattern->set.count)
      add_character(drawing, draw_character(drawing->dice, pattern->set));
    break;
  case PATTERN_CALL:
    if (++drawing->calls <= MOST_CALLS)
      draw_pattern(drawing, *pattern->callee);
    break;
  case PATTERN_END:
    break;
  case PATTERN_CHOICE:
    draw_pattern(drawing, pattern->parts.items[dice_roll(drawing->dice, pattern->parts.count)]);
    break;
  case PATTERN_REPEAT:
    for (uint32_t i = 0; i < quantifier.least ||
                         (i < quantifier.most && takes_another(drawing, quantifier.most == 1 ? 2 : 3));
         i++)
      draw_pattern(drawing, pattern->parts.items[0]);
    break;
  case PATTERN_SEQUENCE:
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
      const size_t begin = drawing->text->length;
      draw_pattern(drawing, pattern->parts.items[i]);
      if (pattern->has_capture && i == CAPTURE_GROUP) {
        drawing->group_begin = begin;
        drawing->group_end = drawing->text->length;
      }
    }
    break;
  }
}

static uint32_t state_after(const LexemeTexts *texts, const Winner *winner, const Text *text, size_t begin) {
  const Literal added = {text_string(text) + begin, (uint32_t)(text->length - begin)};
  return are_allowed(texts, added) ? dfa_run(texts->dfa, texts->dfa->starts[winner->mode], added)
                                   : DEAD_STATE;
}

/* Where the text nests too deeply for the automaton, the sampler's parser will tell. */
static bool may_win(const LexemeTexts *texts, const Winner *winner, const Text *text, size_t begin) {
  const Literal added = {text_string(text) + begin, (uint32_t)(text->length - begin)};
  const bool is_recursive = lexeme_is_recursive(&texts->lexicon->lexemes.items[winner->lexeme]);
  uint32_t state = texts->dfa->starts[winner->mode];
  for (uint32_t i = 0; i < added.length && !(is_recursive && texts->dfa->is_deep[state]); i++)
    state = dfa_next(texts->dfa, state, (unsigned char)added.bytes[i]);
  return are_allowed(texts, added) &&
         ((is_recursive && texts->dfa->is_deep[state]) || dfa_can_accept(texts->dfa, state, winner->lexeme));
}

/* A keyword, or an earlier pattern, may take what was drawn. */
static bool draw_winning_text(const LexemeTexts *texts, const Winner *winner, Drawing *drawing,
                              bool is_short) {
  const size_t begin = drawing->text->length;
  for (uint32_t draw = 0; draw < MOST_DRAWS; draw++) {
    drawing->optional_parts = is_short && !draw ? 0 : OPTIONAL_PARTS;
    drawing->calls = 0;
    draw_pattern(drawing, texts->lexicon->lexemes.items[winner->lexeme].pattern);
    if (drawing->calls <= MOST_CALLS && may_win(texts, winner, drawing->text, begin))
      return true;
    drawing->text->length = begin;
  }
  return false;
}

static void add_terminator(const Drawing *drawing, const Terminator *until, uint32_t filling) {
  Text *text = drawing->text;
  while (filling--)
    text_add_char(text, readable[dice_roll(drawing->dice, LETTERS)]);
  text_add_bytes(text, until->before.bytes, until->before.length);
  for (size_t at = drawing->group_begin; until->has_group && at < drawing->group_end; at++)
    text_add_char(text, text->bytes[at]);
  if (until->has_group)
    text_add_bytes(text, until->after.bytes, until->after.length);
}

uint32_t lexeme_text_add(const LexemeTexts *texts, const Winner *winner, Dice *dice, Text *text) {
  const Lexeme *lexeme = &texts->lexicon->lexemes.items[winner->lexeme];
  const size_t begin = text->length;
  const bool must_draw = !winner->shortest.bytes || (lexeme->until && lexeme->until->has_group);
  Dice fixed = {0};
  Drawing drawing = {.text = text, .dice = dice ? dice : &fixed, .encoding = texts->lexicon->encoding};
  if (!lexeme->pattern || lexeme->ends_line || !(dice || must_draw) ||
      !draw_winning_text(texts, winner, &drawing, !dice)) {
    if (must_draw)
      return NO_ID;
    text_add_bytes(text, winner->shortest.bytes, winner->shortest.length);
  }
  if (!lexeme->until)
    return state_after(texts, winner, text, begin);
  add_terminator(&drawing, lexeme->until, dice ? dice_roll(dice, LONGEST_FILLING + 1) : 0);
  return DEAD_STATE;
}
