/* The wording of syntax errors. */
#include "parser.h"
#include "print.h"

#include <string.h>

enum { GRAMC_MOST_NAMED = 8, GRAMC_FEW_NAMED = 3, GRAMC_MOST_QUOTED = 24, GRAMC_PHRASE_SIZE = 256 };

static void gramc_word(gramc_parser *parser, const char *text, size_t length) {
  if (!length || !GRAMC_ROOM(parser, parser->errors.wording, length))
    return;
  memcpy(parser->errors.wording.items + parser->errors.wording.count, text, length);
  parser->errors.wording.count += length;
}

static void gramc_say(gramc_parser *parser, const char *text) {
  gramc_word(parser, text, strlen(text));
}

static void gramc_say_number(gramc_parser *parser, uint64_t number) {
  char digits[20];
  size_t first = sizeof digits;
  do
    digits[--first] = (char)('0' + number % 10);
  while ((number /= 10) != 0);
  gramc_word(parser, digits + first, sizeof digits - first);
}

static void gramc_say_token(gramc_parser *parser, uint32_t kind) {
  gramc_say(parser, parser->machine->terminals[kind].display);
}

/* Quotes as much of the token as is short and safe to show. */
static void gramc_say_text(gramc_parser *parser, const gramc_token *token) {
  const char *text = gramc_bytes_at(&parser->input, token->offset);
  size_t shown = 0;
  while (shown < token->length && shown < GRAMC_MOST_QUOTED) {
    const size_t size = gramc_visible_length(text + shown, token->length - shown);
    if (!size)
      break;
    shown += size;
  }
  if (!shown)
    return;
  gramc_say(parser, " '");
  gramc_word(parser, text, shown);
  gramc_say(parser, shown < token->length ? "...'" : "'");
}

/* Tells whether the expected tokens would help the reader. */
static bool gramc_say_flaw(gramc_parser *parser, const gramc_token *token, const gramc_flaw *flaw) {
  const gramc_lexical_fault *fault = &flaw->fault;
  if (gramc_is_broken_literal(parser->machine, flaw) && !gramc_suggests_utf16(fault)) {
    gramc_say(parser, "unexpected text");
    gramc_say_text(parser, token);
    return true;
  }
  char phrase[GRAMC_PHRASE_SIZE];
  gramc_describe_lexical_fault(fault, flaw->kind ? parser->machine->terminals[flaw->kind].display : NULL,
                               phrase, sizeof phrase);
  gramc_say(parser, phrase);
  return !fault->is_inside && fault->cause == GRAMC_CAUSE_CHARACTER && !gramc_suggests_utf16(fault);
}

/* Likewise, for any text that does not fit. */
static bool gramc_say_found(gramc_parser *parser, const gramc_token *token) {
  const gramc_flaw *flaw = gramc_flaw_of(parser, token);
  if (flaw)
    return gramc_say_flaw(parser, token, flaw);
  const bool is_token = token->kind < parser->machine->token_count;
  gramc_say(parser, is_token ? "unexpected " : "unknown token");
  if (is_token)
    gramc_say_token(parser, token->kind);
  if (!is_token || !(parser->machine->terminals[token->kind].flags & GRAMC_IS_LITERAL))
    gramc_say_text(parser, token);
  return true;
}

/* The brackets of the rules that have not ended, then the tokens that are read but not shifted. */
static gramc_bracket gramc_recent_token(const gramc_parser *parser, size_t open_count, size_t at) {
  if (at < open_count)
    return parser->brackets.items[at];
  const gramc_token *token = &gramc_queued_at(&parser->input, at - open_count)->token;
  return (gramc_bracket){token->offset, token->kind, false};
}

static bool gramc_closes(const gramc_machine *machine, uint32_t opener, uint32_t closer) {
  for (uint32_t i = 0; i < machine->bracket_pair_count; i++)
    if (machine->bracket_pairs[i].opener == opener && machine->bracket_pairs[i].closer == closer)
      return true;
  return false;
}

/* The innermost opener that waits for an expected closer. */
typedef struct gramc_unclosed {
  size_t number; /* among the recent tokens, from 1; 0 for none */
  gramc_bracket opener;
  uint32_t closer;
} gramc_unclosed;

static gramc_unclosed gramc_find_unclosed(const gramc_parser *parser, size_t index) {
  const gramc_machine *machine = parser->machine;
  const size_t open_count =
      index || parser->sight == GRAMC_UNSEEN ? parser->brackets.count : parser->anchor.brackets;
  gramc_unclosed found = {0, {0, 0, false}, 0};
  for (uint32_t i = 0; i < machine->bracket_pair_count; i++) {
    const uint32_t closer = machine->bracket_pairs[i].closer;
    size_t closed = 0;
    for (size_t at = gramc_is_expected(&parser->errors, closer) ? open_count + index : 0; at > found.number;
         at--) {
      const gramc_bracket token = gramc_recent_token(parser, open_count, at - 1);
      closed += token.kind == closer;
      if (gramc_closes(machine, token.kind, closer) && !closed--)
        found = (gramc_unclosed){at, token, closer};
    }
  }
  return found;
}

static void gramc_say_closer(gramc_parser *parser, const gramc_unclosed *unclosed) {
  const gramc_bracket opener = unclosed->opener;
  gramc_say_token(parser, unclosed->closer);
  gramc_say(parser, " (to close ");
  gramc_say_token(parser, opener.kind);
  gramc_say(parser, " on line ");
  gramc_say_number(parser, opener.has_line ? opener.place : gramc_position_at(parser, opener.place).line);
  gramc_say(parser, ")");
}

/* Of a long list, it names the closer, which is the likeliest to be missing; or else a few tokens, first that
   which brings the end nearest. */
static void gramc_say_expected(gramc_parser *parser, const gramc_unclosed *unclosed) {
  const gramc_errors *errors = &parser->errors;
  const size_t count = errors->expected.count;
  const size_t named = count <= GRAMC_MOST_NAMED ? count : unclosed->number ? 1 : GRAMC_FEW_NAMED;
  const uint32_t first = unclosed->number ? unclosed->closer
                         : named < count && gramc_is_expected(errors, errors->likeliest)
                             ? errors->likeliest
                             : (uint32_t)errors->expected.items[0];
  gramc_say(parser, "; expected ");
  if (unclosed->number)
    gramc_say_closer(parser, unclosed);
  else
    gramc_say_token(parser, first);
  for (size_t i = 0, said = 1; said < named; i++)
    if ((uint32_t)errors->expected.items[i] != first) {
      gramc_say(parser, ++said == count ? " or " : ", ");
      gramc_say_token(parser, (uint32_t)errors->expected.items[i]);
    }
  if (named < count) {
    gramc_say(parser, " or ");
    gramc_say_number(parser, count - named);
    gramc_say(parser, " other tokens");
  }
}

GRAMC_INTERNAL void gramc_word_error(gramc_parser *parser, size_t index, bool is_tie) {
  parser->errors.wording.count = 0;
  const bool lists_expected = gramc_say_found(parser, &gramc_queued_at(&parser->input, index)->token);
  if (is_tie) {
    gramc_say(parser, "; it cannot be chained with the operator before it");
  } else if (lists_expected && parser->errors.expected.count) {
    const gramc_unclosed unclosed = gramc_find_unclosed(parser, index);
    gramc_say_expected(parser, &unclosed);
  }
  gramc_word(parser, "", 1);
}
