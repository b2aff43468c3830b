#include "emit/yacc/refusals.h"

#include "base/c_words.h"

#include <string.h>
#include <strings.h>

static void check_language(const YaccSettings *settings, Diagnostics *diagnostics) {
  const YaccText skeleton = settings->skeleton, language = settings->language;
  if (skeleton.value && strcmp(skeleton.value, "yacc.c") != 0)
    report_error(diagnostics, skeleton.location,
                 "gramc cannot honour '%%skeleton \"%s\"'; it writes C, with the interface of \"yacc.c\"",
                 skeleton.value);
  if (language.value && strcasecmp(language.value, "c") != 0)
    report_error(diagnostics, language.location, "gramc cannot honour '%%language \"%s\"'; it writes C",
                 language.value);
}

static void check_glr(const Grammar *grammar, Diagnostics *diagnostics) {
  const YaccSettings *settings = grammar->yacc;
  for (uint32_t i = 0; i < settings->glr_directives.count; i++) {
    const YaccText directive = settings->glr_directives.items[i];
    if (grammar->commits && (strstr(directive.value, "%dprec") || strstr(directive.value, "%merge")))
      report_warning(diagnostics, WARNING_NOTATION, directive.location,
                     "%s has no effect outside a GLR parser", directive.value);
    else if (grammar->commits)
      report_error(diagnostics, directive.location,
                   "gramc cannot honour %s; a committed parser is no GLR parser", directive.value);
    else if (strstr(directive.value, "-parser"))
      report_warning(diagnostics, WARNING_NOTATION, directive.location,
                     "under %s, Bison reports an ambiguous input; this parser chooses one of its trees",
                     directive.value);
    else
      report_error(diagnostics, directive.location,
                   "gramc cannot honour %s; of several trees it takes the one that yacc would",
                   directive.value);
  }
}

static void check_symbols(const YaccInterface *interface, Diagnostics *diagnostics) {
  const Grammar *grammar = interface->grammar;
  for (SymbolId id = 0; id < grammar->symbol_count; id++) {
    const Symbol *symbol = &grammar->symbols[id];
    if (symbol_is_helper(grammar, id) && symbol->kind != SYMBOL_ACTION)
      report_error(diagnostics, symbol->location, "yacc's interface has no EBNF; write a rule for this");
    else if (interface->has_raw_tokens && symbol->name[0] == '\'' && !interface->settings->tokens[id].alias)
      report_error(diagnostics, symbol->location, "api.token.raw leaves no number for a character token");
  }
  if (grammar->starts.count > 1)
    report_error(diagnostics, grammar->symbols[grammar->starts.items[1]].location,
                 "yyparse has one start symbol, and %%start names this as a second");
}

static void refuse_in_code(const Code *code, size_t begin, size_t end, Diagnostics *diagnostics) {
  const Location location = {code->location.source, code->location.begin + (uint32_t)begin,
                             code->location.begin + (uint32_t)end};
  report_error(diagnostics, location, "gramc cannot honour %.*s in a parser with yacc's interface",
               (int)(end - begin), code->text + begin);
}

static void check_code(const Code *code, bool commits, Diagnostics *diagnostics) {
  static const char backup[] = "YYBACKUP";
  const char *found = code && !commits ? c_find_identifier(code->text, backup) : NULL;
  if (found)
    refuse_in_code(code, (size_t)(found - code->text), (size_t)(found - code->text) + strlen(backup),
                   diagnostics);
  for (uint32_t i = 0; code && i < code->references.count; i++)
    if (code->references.items[i].kind > REFERENCE_LOCATION)
      refuse_in_code(code, code->references.items[i].begin, code->references.items[i].end, diagnostics);
}

void yacc_refuse_unsupported(const YaccInterface *interface, Diagnostics *diagnostics) {
  check_language(interface->settings, diagnostics);
  check_glr(interface->grammar, diagnostics);
  check_symbols(interface, diagnostics);
  for (RuleId rule = 0; rule < interface->grammar->rule_count; rule++)
    check_code(interface->grammar->rules[rule].action, interface->grammar->commits, diagnostics);
}
