/* Lexer rules as declarations. */
#include "front/antlr/antlr_grammar.h"

static void check_alternatives(const AntlrGrammar *grammar, const AntlrRule *rule) {
  for (uint32_t i = 0; i < rule->alternatives.count; i++) {
    const AntlrAlternative *alternative = rule->alternatives.items[i];
    if (alternative->label.length)
      report_error(grammar->diagnostics, alternative->label.location,
                   "only a parser rule's alternatives have labels");
    if (alternative->commands.count && rule->alternatives.count > 1)
      report_error(grammar->diagnostics, alternative->commands.items[0].name.location,
                   "commands hold for a whole lexer rule; put its alternatives in ( )");
  }
}

static void write_matcher(Translation *translation, const AntlrRule *rule, const char *matcher) {
  translation_join(translation, location_span(rule->name.location, rule->end), " %s", matcher);
}

/* A fragment keeps the name of a rule that makes no token of that name. */
void antlr_write_lexer_rule(AntlrGrammar *grammar, const AntlrSymbol *symbol) {
  static const char *const directives[] = {[MATCH_SKIPPED] = "%skip", [MATCH_MORE] = "%more"};
  Translation *translation = grammar->translation;
  const AntlrRule *rule = symbol->rule;
  const AntlrEffect effect = symbol->effect;
  const Word name = rule->name;
  const bool has_fragment = rule->is_fragment || symbol->is_part || effect.outcome != MATCH_TOKEN ||
                            !words_equal(effect.type, name);
  check_alternatives(grammar, rule);
  translation_line(translation, rule->start, 0);
  if (has_fragment) {
    translation_join(translation, name.location, "%%pattern %.*s", WORD_TEXT(name));
    write_matcher(translation, rule, antlr_pattern(grammar, symbol));
  }
  if (rule->is_fragment)
    return;
  translation_line(translation, (Location){0}, 0);
  if (effect.outcome == MATCH_TOKEN)
    translation_join(translation, name.location, "%%token %.*s", WORD_TEXT(effect.type));
  else
    translation_join(translation, name.location, "%s", directives[effect.outcome]);
  write_matcher(translation, rule,
                symbol->literal ? symbol->literal
                : has_fragment  ? arena_format(grammar->arena, "/{%.*s}/", WORD_TEXT(name))
                                : antlr_pattern(grammar, symbol));
  translation_join(translation, (Location){0}, "%s", effect.mode_options);
}

void antlr_write_bare_tokens(AntlrGrammar *grammar) {
  for (uint32_t i = 0; i < grammar->symbols.count; i++) {
    const AntlrSymbol *symbol = grammar->symbols.items[i];
    if (!antlr_names_token(symbol->name) || symbol->is_produced || (symbol->rule && !symbol->is_named))
      continue;
    translation_line(grammar->translation, (Location){0}, 0);
    translation_join(grammar->translation, symbol->name.location, "%%token %.*s", WORD_TEXT(symbol->name));
  }
}
