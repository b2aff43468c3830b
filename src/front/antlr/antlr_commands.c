/* What follows the `->` of a lexer rule. */
#include "base/ascii.h"
#include "base/spelling.h"
#include "front/antlr/antlr_grammar.h"

#include <string.h>

typedef enum { SKIP, MORE, POP_MODE, TYPE, CHANNEL, MODE, PUSH_MODE, COMMAND_COUNT } Command;

static const char *const command_names[] = {"skip", "more", "popMode", "type", "channel", "mode", "pushMode"};

/* Any row of changes comes to these, in this order. */
typedef struct {
  uint32_t pops;
  Word switched;
  Words pushed;
} ModeChanges;

const char *antlr_mode_name(const AntlrGrammar *grammar, Word mode) {
  if (!mode.length || word_is(mode, "DEFAULT_MODE") || word_is(mode, "0"))
    return "main";
  return arena_format(grammar->arena, "%.*s%s", WORD_TEXT(mode), word_is(mode, "main") ? "_mode" : "");
}

static Command identify(const AntlrGrammar *grammar, AntlrSetting written) {
  char *name = arena_string(grammar->arena, written.name.text, written.name.length);
  /* ANTLR takes a capital too. */
  name[0] = (char)(is_ascii_letter((unsigned char)name[0]) ? name[0] | CASE_BIT : name[0]);
  Spelling spelling = {.word = name};
  for (Command command = 0; command < COMMAND_COUNT; command++) {
    spelling_consider(&spelling, command_names[command]);
    if (strcmp(name, command_names[command]) != 0)
      continue;
    if ((command >= TYPE) == (written.value.length > 0))
      return command;
    report_error(grammar->diagnostics, written.name.location, "'%s' takes %s", spelling.word,
                 command >= TYPE ? "an argument in parentheses" : "no argument");
    return COMMAND_COUNT;
  }
  report_error(grammar->diagnostics, written.name.location, "unknown lexer command '%s'%s", spelling.word,
               spelling_hint(grammar->arena, &spelling, ""));
  return COMMAND_COUNT;
}

static bool is_among(Words words, Word word) {
  for (uint32_t i = 0; i < words.count; i++)
    if (words_equal(words.items[i], word))
      return true;
  return false;
}

static bool is_default_channel(const AntlrGrammar *grammar, Word channel) {
  if (channel.kind == WORD_NUMBER)
    return strspn(channel.text, "0") == channel.length;
  bool is_known = word_is(channel, "HIDDEN") || word_is(channel, "DEFAULT_TOKEN_CHANNEL");
  for (uint32_t i = 0; i < grammar->files.count; i++)
    is_known |= is_among(grammar->files.items[i]->channels, channel);
  if (!is_known)
    report_error(grammar->diagnostics, channel.location, "unknown channel '%.*s'; declare it in channels { }",
                 WORD_TEXT(channel));
  return word_is(channel, "DEFAULT_TOKEN_CHANNEL");
}

static void check_type(const AntlrGrammar *grammar, Word type) {
  if (type.kind != WORD_NAME || !antlr_names_token(type) || word_is(type, "EOF"))
    report_error(grammar->diagnostics, type.location, "type(%.*s) is not supported; name a token",
                 WORD_TEXT(type));
  else if (!antlr_find(grammar, type))
    report_error(grammar->diagnostics, type.location, "unknown token '%.*s'; declare it in tokens { }",
                 WORD_TEXT(type));
}

static void change_mode(const AntlrGrammar *grammar, ModeChanges *changes, Command command, Word mode) {
  if (command != POP_MODE && strcmp(antlr_mode_name(grammar, mode), "main") != 0 &&
      !is_among(grammar->modes, mode))
    report_error(grammar->diagnostics, mode.location, "no mode is named '%.*s'; start it with: mode NAME;",
                 WORD_TEXT(mode));
  if (command == PUSH_MODE) {
    VECTOR_PUSH(grammar->arena, changes->pushed, mode);
  } else if (command == MODE) {
    *(changes->pushed.count ? &VECTOR_LAST(changes->pushed) : &changes->switched) = mode;
  } else if (changes->pushed.count) {
    changes->pushed.count--;
  } else {
    changes->switched = (Word){0};
    changes->pops++;
  }
}

static const char *spell_changes(const AntlrGrammar *grammar, Word mode, const ModeChanges *changes) {
  Text text = {.arena = grammar->arena};
  if (strcmp(antlr_mode_name(grammar, mode), "main") != 0)
    text_format(&text, " %%in %s", antlr_mode_name(grammar, mode));
  text_add(&text, changes->pops ? " %pop" : "");
  if (changes->pops > 1)
    text_format(&text, " %u", changes->pops);
  if (changes->switched.length)
    text_format(&text, " %%switch %s", antlr_mode_name(grammar, changes->switched));
  for (uint32_t i = 0; i < changes->pushed.count; i++)
    text_format(&text, " %%push %s", antlr_mode_name(grammar, changes->pushed.items[i]));
  return text_string(&text);
}

/* Of skip, more and type, the last counts. */
AntlrEffect antlr_effect_of(const AntlrGrammar *grammar, const AntlrRule *rule) {
  const AntlrSettings commands = rule->alternatives.items[0]->commands;
  AntlrEffect effect = {MATCH_TOKEN, rule->name, NULL};
  ModeChanges changes = {0};
  bool is_hidden = false;
  for (uint32_t i = 0; i < commands.count; i++) {
    const Command command = identify(grammar, commands.items[i]);
    const Word value = commands.items[i].value;
    if (command == SKIP || command == MORE) {
      effect.outcome = command == SKIP ? MATCH_SKIPPED : MATCH_MORE;
    } else if (command == TYPE) {
      check_type(grammar, value);
      effect = (AntlrEffect){MATCH_TOKEN, value, NULL};
    } else if (command == CHANNEL) {
      is_hidden = !is_default_channel(grammar, value);
    } else if (command != COMMAND_COUNT) {
      change_mode(grammar, &changes, command, value);
    }
  }
  if (is_hidden && effect.outcome == MATCH_MORE)
    report_error(grammar->diagnostics, commands.items[0].name.location,
                 "'more' with a channel is not supported; put the channel on the rule that ends the token");
  effect.outcome = is_hidden ? MATCH_SKIPPED : effect.outcome;
  effect.mode_options = spell_changes(grammar, rule->mode, &changes);
  return effect;
}
