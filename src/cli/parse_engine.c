#include "cli/parse_engine.h"

#include "explain/engines/derivation_forms.h"

static Recognizer *recognizer_for(const Session *session, bool traces) {
  const EngineChoice engine = session->options->engine;
  if (engine == ENGINE_CYK || engine == ENGINE_BACKTRACK)
    return engine == ENGINE_CYK ? recognize_by_cyk : recognize_by_backtracking;
  if (!traces)
    return NULL;
  if (engine == ENGINE_EARLEY)
    return recognize_by_earley;
  /* The predictive engine is the top-down automaton with no choice to go back to. */
  return session->conflicts.count ? recognize_by_runtime : recognize_by_backtracking;
}

bool parse_engine_choose(Session *session, ParseEngine *engine) {
  const Options *options = session->options;
  const bool traces = options->print == PRINT_TRACE && !options->quiet;
  Textbook *textbook = &engine->textbook;
  *textbook = (Textbook){.analysis = session->analysis,
                         .recognize = recognizer_for(session, traces),
                         .most_work = options->max_work.given ? options->max_work.value : MOST_TEXTBOOK_WORK,
                         .trace = traces ? stdout : NULL};
  engine->prints_derivation =
      options->print == PRINT_LEFTMOST_DERIVATION || options->print == PRINT_RIGHTMOST_DERIVATION;
  if (options->tokens) {
    const TokenNames names = token_names_new(session->arena, session->grammar);
    textbook->names = arena_copy(session->arena, &names, 1, sizeof names);
  }
  if (textbook->recognize != recognize_by_cyk && textbook->recognize != recognize_by_backtracking)
    return true;
  if (options->engine == ENGINE_BACKTRACK &&
      textbook_refuse_left_recursion(session->analysis, session->diagnostics))
    return false;
  textbook->lookahead = textbook_productions(session->arena, session->analysis, session->diagnostics);
  return textbook->lookahead != NULL;
}

bool parse_engine_is_needed(const ParseEngine *engine) {
  return engine->textbook.recognize || engine->textbook.names || engine->prints_derivation;
}

gramc_status parse_engine_run(const ParseEngine *engine, gramc_parser *parser, gramc_text sentence) {
  const gramc_status status = engine->textbook.recognize
                                  ? textbook_parse(&engine->textbook, parser, sentence)
                                  : sentence_parse(engine->textbook.names, parser, sentence);
  return engine->prints_derivation ? derivation_check_size(parser, status) : status;
}
