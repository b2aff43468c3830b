/* The wording of syntax errors. */
#include "runtime/base/utf8.h"
#include "runtime/recovery/errors.h"

#include <string.h>

enum { GRAMC_FEW_NAMED = 3, GRAMC_MOST_QUOTED = 24, GRAMC_PHRASE_SIZE = 256 };

GRAMC_INTERNAL void gramc_word(gramc_recovery *recovery, const char *text, size_t length) {
  if (!length || !GRAMC_RESERVE(recovery->memory, recovery->wording, length))
    return;
  memcpy(recovery->wording.items + recovery->wording.count, text, length);
  recovery->wording.count += length;
}

GRAMC_INTERNAL void gramc_say(gramc_recovery *recovery, const char *text) {
  gramc_word(recovery, text, strlen(text));
}

static void gramc_say_number(gramc_recovery *recovery, uint64_t number) {
  char digits[20];
  size_t first = sizeof digits;
  do
    digits[--first] = (char)('0' + number % 10);
  while ((number /= 10) != 0);
  gramc_word(recovery, digits + first, sizeof digits - first);
}

static void gramc_say_token(gramc_recovery *recovery, uint32_t kind) {
  gramc_say(recovery, recovery->tables->terminals[kind].display);
}

/* Quotes as much of the token as is short and safe to show. */
static void gramc_say_text(gramc_recovery *recovery, const gramc_token *token) {
  const char *text = gramc_bytes_at(&recovery->machine->input, token->offset);
  size_t shown = 0;
  while (shown < token->length && shown < GRAMC_MOST_QUOTED) {
    const size_t size = gramc_visible_length(text + shown, token->length - shown);
    if (!size)
      break;
    shown += size;
  }
  if (!shown)
    return;
  gramc_say(recovery, " '");
  gramc_word(recovery, text, shown);
  gramc_say(recovery, shown < token->length ? "...'" : "'");
}

static int gramc_small_letter(char byte) {
  return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

/* Whether the token's name is its text, but for quotes around it and the case of ASCII letters. */
static bool gramc_spells_name(const gramc_recovery *recovery, const gramc_token *token) {
  const gramc_terminal *terminal = &recovery->tables->terminals[token->kind];
  const char *text = gramc_bytes_at(&recovery->machine->input, token->offset), *name = terminal->display;
  const size_t quotes = *name == '\'' || *name == '"' || *name == '`';
  bool is_same = strlen(name) == token->length + 2 * quotes;
  for (size_t i = 0; is_same && i < token->length; i++)
    is_same = gramc_small_letter(text[i]) == gramc_small_letter(name[quotes + i]);
  return is_same || terminal->flags & GRAMC_IS_LITERAL;
}

/* What the reader sees where a token stands for the end of a line, if its name would not say that; or NULL.
 */
static const char *gramc_plain_words(const gramc_recovery *recovery, gramc_token token) {
#if GRAMC_HAS_RESCANS
  const gramc_input *input = &recovery->machine->input;
  const gramc_terminal *terminal = &recovery->tables->terminals[token.kind];
  if (!gramc_needs_rescans(input))
    return NULL;
#if GRAMC_HAS_INDENTATION
  if (!token.length && token.kind && token.kind == input->scanner.lexicon->newline &&
      !gramc_is_expected(recovery, GRAMC_END_SYMBOL))
    return recovery->tables->terminals[GRAMC_END_SYMBOL].display;
#endif
  const char *text = gramc_bytes_at(input, token.offset);
  if (token.length && (*text == '\n' || *text == '\r') && terminal->flags & GRAMC_IS_LITERAL &&
      terminal->display[1] != '\\')
    return "line end";
#endif
  (void)recovery, (void)token;
  return NULL;
}

/* Names a token, or skipped text, and quotes it where the name does not. */
static void gramc_say_unexpected(gramc_recovery *recovery, gramc_token token) {
  const bool is_skipped = GRAMC_HAS_GUARDS && !token.kind && token.length;
  const char *name = is_skipped ? "text" : gramc_plain_words(recovery, token);
  gramc_say(recovery, "unexpected ");
#if GRAMC_HAS_CHARACTERS
  if (recovery->tables->character_range_count && token.length && !recovery->machine->input.is_pushed) {
    gramc_say_quoted_character(recovery, &token);
    return;
  }
#endif
  gramc_say(recovery, name ? name : recovery->tables->terminals[token.kind].display);
  if (is_skipped || !gramc_spells_name(recovery, &token))
    gramc_say_text(recovery, &token);
}

/* Tells whether the expected tokens would help the reader. */
static bool gramc_say_flaw(gramc_recovery *recovery, const gramc_token *token, const gramc_flaw *flaw) {
  const gramc_lexical_fault *fault = &flaw->fault;
  if (gramc_is_broken_literal(recovery->tables, flaw) && !gramc_suggests_utf16(fault)) {
    gramc_say(recovery, "unexpected text");
    gramc_say_text(recovery, token);
    return true;
  }
  if (gramc_is_forbidden(fault)) {
    gramc_say_unexpected(recovery, (gramc_token){token->offset, token->length, flaw->kind, 0});
    gramc_say(recovery, ", ");
  }
  char phrase[GRAMC_PHRASE_SIZE];
  gramc_describe_lexical_fault(fault, flaw->kind ? recovery->tables->terminals[flaw->kind].display : NULL,
                               phrase, sizeof phrase);
  gramc_say(recovery, phrase);
  return gramc_is_forbidden(fault) ||
         (!fault->is_inside && fault->cause == GRAMC_CAUSE_CHARACTER && !gramc_suggests_utf16(fault));
}

/* As gramc_say_flaw, for any text that does not fit. */
static bool gramc_say_found(gramc_recovery *recovery, const gramc_token *token) {
  const gramc_flaw *flaw = gramc_flaw_of(recovery->machine, token);
  if (flaw)
    return gramc_say_flaw(recovery, token, flaw);
  if (token->kind < recovery->tables->token_count) {
    gramc_say_unexpected(recovery, *token);
  } else {
    gramc_say(recovery, "unknown token");
    gramc_say_text(recovery, token);
  }
  return true;
}

/* A token on the stack, whose rule has not ended, or one that is read but not shifted. */
typedef struct gramc_recent {
  uint64_t place; /* as in a gramc_frame */
  uint32_t kind;
} gramc_recent;

/* They are numbered from 1. Among them are the rules on the stack, which match no token. */
static gramc_recent gramc_recent_token(const gramc_machine *machine, size_t number) {
  const gramc_stack *stack = &machine->stack;
  if (number > stack->frames.count) {
    const gramc_token *token = &gramc_queued_at(machine, number - stack->frames.count - 1)->token;
    return (gramc_recent){token->offset, token->kind};
  }
  const gramc_frame *frame = &stack->frames.items[number];
  const uint32_t kind =
      machine->tables->state_symbols[number < stack->frames.count ? frame->state : stack->state];
  return (gramc_recent){kind < machine->tables->token_count ? frame->place : 0, kind};
}

static bool gramc_closes(const gramc_tables *tables, uint32_t opener, uint32_t closer) {
  for (uint32_t i = 0; i < tables->bracket_pair_count; i++)
    if (tables->bracket_pairs[i].opener == opener && tables->bracket_pairs[i].closer == closer)
      return true;
  return false;
}

/* The innermost opener that waits for an expected closer. */
typedef struct gramc_unclosed {
  size_t number; /* among the recent tokens, from 1; 0 for none */
  gramc_recent opener;
  uint32_t closer;
} gramc_unclosed;

static gramc_unclosed gramc_find_unclosed(const gramc_recovery *recovery, size_t index) {
  const gramc_tables *tables = recovery->tables;
  const size_t depth = recovery->machine->stack.frames.count;
  gramc_unclosed found = {0, {0, 0}, 0};
  for (uint32_t i = 0; i < tables->bracket_pair_count; i++) {
    const uint32_t closer = tables->bracket_pairs[i].closer;
    size_t closed = 0;
    for (size_t at = gramc_is_expected(recovery, closer) ? depth + index : 0; at > found.number; at--) {
      const gramc_recent token = gramc_recent_token(recovery->machine, at);
      closed += token.kind == closer;
      if (gramc_closes(tables, token.kind, closer) && !closed--)
        found = (gramc_unclosed){at, token, closer};
    }
  }
  return found;
}

static void gramc_say_closer(gramc_recovery *recovery, const gramc_unclosed *unclosed) {
  const gramc_recent opener = unclosed->opener;
  const uint64_t line = opener.place & GRAMC_HAS_LINE
                            ? opener.place - GRAMC_HAS_LINE
                            : gramc_position_at(&recovery->machine->input, opener.place).line;
  gramc_say_token(recovery, unclosed->closer);
  gramc_say(recovery, " (to close ");
  gramc_say_token(recovery, opener.kind);
  gramc_say(recovery, " on line ");
  gramc_say_number(recovery, recovery->lines_before + line);
  gramc_say(recovery, ")");
}

/* Of a long list, it names the closer, which is the likeliest to be missing; or else a few tokens, first that
   which brings the end nearest. */
static void gramc_say_expected(gramc_recovery *recovery, const gramc_unclosed *unclosed) {
  const size_t count = recovery->expected.count;
  const size_t named = count <= GRAMC_MOST_NAMED ? count : unclosed->number ? 1 : GRAMC_FEW_NAMED;
  const uint32_t first = unclosed->number ? unclosed->closer
                         : named < count && gramc_is_expected(recovery, recovery->likeliest)
                             ? recovery->likeliest
                             : (uint32_t)recovery->expected.items[0];
  gramc_say(recovery, "; expected ");
  if (unclosed->number)
    gramc_say_closer(recovery, unclosed);
#if GRAMC_HAS_CHARACTERS
  if (recovery->tables->character_range_count) {
    gramc_say_expected_characters(recovery, unclosed->closer);
    return;
  }
#endif
  if (!unclosed->number)
    gramc_say_token(recovery, first);
  for (size_t i = 0, said = 1; said < named; i++)
    if ((uint32_t)recovery->expected.items[i] != first) {
      gramc_say(recovery, ++said == count ? " or " : ", ");
      gramc_say_token(recovery, (uint32_t)recovery->expected.items[i]);
    }
  if (named < count) {
    gramc_say(recovery, " or ");
    gramc_say_number(recovery, count - named);
    gramc_say(recovery, " other tokens");
  }
}

GRAMC_INTERNAL void gramc_word_error(gramc_recovery *recovery, size_t index, bool is_tie) {
  recovery->wording.count = 0;
  const bool lists_expected = gramc_say_found(recovery, &gramc_queued_at(recovery->machine, index)->token);
  if (is_tie) {
    gramc_say(recovery, "; it cannot be chained with the operator before it");
  } else if (lists_expected && recovery->expected.count) {
    const gramc_unclosed unclosed = gramc_find_unclosed(recovery, index);
    gramc_say_expected(recovery, &unclosed);
  }
  gramc_word(recovery, "", 1);
}
