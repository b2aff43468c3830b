/* The tokens: what each matches, its precedence, and where it is used. Then the text that is skipped. */
#include "base/harmless.h"
#include "explain/report/page.h"

static void write_source(const Page *page, Location location) {
  text_add(page->html, "<code>");
  text_add_as_markup(page->html, location.source->text + location.begin, location.end - location.begin);
  text_add(page->html, "</code>");
}

static void write_mode(const Page *page, const char *lead, uint32_t mode) {
  text_format(page->html, "%s <code>", lead);
  markup_add(page->html, page->grammar->lexicon.modes.items[mode].name);
  text_add(page->html, "</code>");
}

static void write_mode_change(const Page *page, const ModeChange *change) {
  if (change->pops > 1)
    text_format(page->html, "; leaves %u modes", change->pops);
  text_add(page->html, change->pops == 1 ? "; leaves the mode" : "");
  if (change->switches)
    write_mode(page, "; switches to", change->switched);
  for (uint32_t i = 0; i < change->pushed.count; i++)
    write_mode(page, "; enters", change->pushed.items[i]);
}

static void write_guards(const Page *page, const Guards *guards) {
  text_add(page->html, guards->is_soft ? " where the grammar can take it" : "");
  for (uint32_t i = 0; i < guards->after.count; i++)
    text_format(page->html, "%s %s", i ? "" : " after", page->labels[guards->after.items[i]]);
  if (guards->condition) {
    text_add(page->html, " if ");
    write_source(page, guards->condition->location);
  }
}

static void write_lexeme(const Page *page, const Lexeme *lexeme) {
  text_add(page->html, "<div>");
  if (lexeme->ends_line) {
    text_add(page->html, "<i>the end of a line with tokens</i></div>");
    return;
  }
  if (lexeme->pattern) {
    write_source(page, lexeme->location);
  } else {
    text_add(page->html, "<code>");
    text_add_as_markup(page->html, lexeme->literal.bytes, lexeme->literal.length);
    text_add(page->html, lexeme->ignores_case ? "</code> in any case" : "</code>");
  }
  if (lexeme->until) {
    text_add(page->html, " through ");
    write_source(page, lexeme->until->location);
  }
  write_guards(page, &lexeme->guards);
  if (page->grammar->lexicon.modes.count > 1)
    for (uint32_t i = 0; i < lexeme->modes.count; i++)
      write_mode(page, i ? " or" : " in mode", lexeme->modes.items[i]);
  write_mode_change(page, &lexeme->mode_change);
  text_add(page->html, "</div>");
}

static bool is_used(const Page *page, SymbolId token) {
  return page->users.first[token] < page->users.first[token + 1];
}

static void write_supplied(const Page *page, SymbolId token) {
  const YaccSettings *yacc = page->grammar->yacc;
  const Indentation *indentation = &page->grammar->lexicon.indentation;
  if (token != TOKEN_ERROR && yacc && yacc->tokens[token].alias) {
    text_add(page->html, "<code>");
    markup_add(page->html, yacc->tokens[token].alias);
    text_add(page->html, "</code> ");
  }
  if (token < FIRST_USER_TOKEN)
    text_add(page->html, token == TOKEN_END ? "<i>the end of input</i>" : "<i>a syntax error</i>");
  else if (token_changes_level(indentation, token))
    text_add(page->html, token == indentation->indent ? "<i>before a line that is indented further</i>"
                                                      : "<i>for each level of indentation that ends</i>");
  else if (is_used(page, token))
    text_add(page->html, "<i>from the caller’s lexer</i>");
}

static void write_token(const Page *page, const Graph *lexemes, SymbolId token) {
  static const char *const associations[] = {[ASSOCIATE_UNDECIDED] = "",
                                             [ASSOCIATE_LEFT] = ", left",
                                             [ASSOCIATE_RIGHT] = ", right",
                                             [ASSOCIATE_NEVER] = ", nonassociative"};
  const Symbol *symbol = &page->grammar->symbols[token];
  text_format(page->html, "<tr id=\"%s\"><th scope=\"row\">", page->anchors[token]);
  markup_add(page->html, symbol->name);
  text_add(page->html, "<td>");
  GRAPH_EACH_SUCCESSOR (lexeme, lexemes, token)
    write_lexeme(page, &page->grammar->lexicon.lexemes.items[lexeme]);
  if (lexemes->first[token] == lexemes->first[token + 1])
    write_supplied(page, token);
  if (symbol->precedence.level)
    text_format(page->html, " <span class=\"tag\">precedence %u%s</span>", (unsigned)symbol->precedence.level,
                associations[symbol->precedence.associativity]);
  text_add(page->html, "<td>");
  page_add_users(page, token);
  text_add(page->html, "</tr>\n");
}

void page_write_tokens(Page *page) {
  const Grammar *grammar = page->grammar;
  const uint32_t skipped = grammar->token_count;
  ArcVector arcs = {0};
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const SymbolId token = grammar->lexicon.lexemes.items[i].token;
    VECTOR_PUSH(page->arena, arcs, (Arc){token == NO_ID ? skipped : token, i});
  }
  const Graph lexemes = graph_from_arcs(page->arena, skipped + 1, &arcs);
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (token >= FIRST_USER_TOKEN || is_used(page, token))
      write_token(page, &lexemes, token);
  GRAPH_EACH_SUCCESSOR (lexeme, &lexemes, skipped) {
    text_format(page->html, "<tr><th scope=\"row\"><i>%s</i><td>",
                grammar->lexicon.lexemes.items[lexeme].is_more ? "start of the next match" : "skipped");
    write_lexeme(page, &grammar->lexicon.lexemes.items[lexeme]);
    text_add(page->html, "<td></tr>\n");
  }
}
