/* A card for each nonterminal: its diagram, its facts, and its rules as text. */
#include "explain/report/page.h"
#include "explain/report/railroad.h"
#include "explain/wording.h"

enum { MOST_CONFLICTS_LISTED = 12, FACTS_HEIGHT = 190 };

static void write_properties(const Page *page, SymbolId symbol) {
  const Analysis *analysis = page->analysis;
  const bool is_productive = analysis->productive[symbol], is_reachable = analysis->reachable[symbol];
  const char *node_use = word_node_use(&page->grammar->symbols[symbol]);
  const struct {
    bool holds, is_fault;
    const char *name;
  } properties[] = {
      {!is_productive, true, "unproductive"},
      {!is_reachable, true, "unreachable"},
      {is_productive && is_reachable && !analysis->useful[symbol], true, "useless"},
      {analysis->cyclic[symbol], true, "cyclic"},
      {analysis->nullable[symbol], false, "nullable"},
      {analysis->left_recursive[symbol], false, "left-recursive"},
      {is_productive, false, analysis->finite[symbol] ? "finite" : "infinite"},
      {node_use != NULL, false, node_use},
  };
  for (size_t i = 0; i < COUNT_OF(properties); i++)
    if (properties[i].holds)
      text_format(page->html, " <span class=\"tag%s\">%s</span>", properties[i].is_fault ? " fault" : "",
                  properties[i].name);
}

static void write_shortest(const Page *page, SymbolId symbol, ShortSentence sentence) {
  Arena scratch = {0};
  if (!page->analysis->productive[symbol])
    text_add(page->html, "<i>none</i>");
  else if (!sentence.tokens.count)
    text_add(page->html, "ε");
  else
    markup_add(page->html, word_sentence(&scratch, page->grammar, sentence.tokens, NO_ID));
  text_add(page->html, sentence.is_cut ? " <i>(cut short)</i>" : "");
  arena_free(&scratch);
}

static void write_conflict_links(const Page *page, SymbolId symbol) {
  uint32_t count = 0;
  GRAPH_EACH_SUCCESSOR (member, &page->family, symbol)
    GRAPH_EACH_SUCCESSOR (conflict, &page->own_conflicts, member)
      if (count++ < MOST_CONFLICTS_LISTED) {
        text_add(page->html, count == 1 ? "<dt>Conflicts</dt><dd>" : " ");
        page_open_conflict_link(page, conflict);
        text_format(page->html, "#%u %s</a>", (unsigned)conflict + 1,
                    resolution_name(page->conflicts.items[conflict].resolution));
      }
  if (count > MOST_CONFLICTS_LISTED)
    text_format(page->html, " <i>and %u more</i>", (unsigned)(count - MOST_CONFLICTS_LISTED));
  text_add(page->html, count ? "</dd>\n" : "");
}

static void write_body(const Page *page, RuleId id);

static void write_symbol(const Page *page, const Occurrence *written);

static void write_separated(const Page *page, SymbolId plus, char sign) {
  write_symbol(page, repeated_item(page->grammar, plus));
  text_format(page->html, "%c %% ", sign);
  write_symbol(page, separator_of(page->grammar, plus));
}

static void write_count(const Page *page, SymbolId repetition) {
  const Occurrence *separator = counted_separator(page->grammar, repetition);
  write_symbol(page, repeated_item(page->grammar, repetition));
  text_format(page->html, "*%s%s",
              count_spelling(page->html->arena, page->grammar->symbols[repetition].count),
              separator ? " % " : "");
  if (separator)
    write_symbol(page, separator);
}

static void write_name(const Page *page, const char *before, const char *name, const char *after) {
  if (!name)
    return;
  text_add(page->html, before);
  markup_add(page->html, name);
  text_add(page->html, after);
}

/* A helper's name is cut short, and a screen reader needs all of it. This recurses as deep as EBNF nests. */
static void write_symbol(const Page *page, const Occurrence *written) {
  const Grammar *grammar = page->grammar;
  const SymbolId id = written->symbol;
  const Symbol *symbol = &grammar->symbols[id];
  if (!symbol_is_helper(grammar, id) || symbol_is_characters(symbol)) {
    if (symbol_is_characters(symbol))
      markup_add(page->html, symbol->name);
    else
      text_add(page->html, page->labels[id]);
    write_name(page, "[", grammar->fields.items[first_character(grammar, written)->field], "]");
  } else if (symbol->form == FORM_COUNTED) {
    write_count(page, id);
  } else if (symbol->kind == SYMBOL_GROUP) {
    for (uint32_t i = 0; i < symbol->rules.count; i++) {
      text_add(page->html, i ? " | " : "(");
      write_body(page, symbol->rules.items[i]);
    }
    text_add_char(page->html, ')');
  } else if (symbol->is_separated) {
    const bool is_plus = symbol->kind == SYMBOL_PLUS;
    write_separated(page, is_plus ? id : first_rule_of(grammar, id)->body[0].symbol, is_plus ? '+' : '*');
  } else if (symbol->kind != SYMBOL_ACTION) {
    write_symbol(page, first_rule_of(grammar, id)->body);
    text_add(page->html, symbol->kind == SYMBOL_OPTION ? "?" : symbol->kind == SYMBOL_STAR ? "*" : "+");
  }
}

static void write_body(const Page *page, RuleId id) {
  const Rule *rule = &page->grammar->rules[id];
  const size_t start = page->html->length;
  for (uint32_t i = 0; i < rule->length; i++)
    if (page->grammar->symbols[rule->body[i].symbol].kind != SYMBOL_ACTION) {
      text_add(page->html, page->html->length > start ? " " : "");
      write_symbol(page, &rule->body[i]);
    }
  text_add(page->html, page->html->length > start ? "" : "ε");
  for (uint32_t i = 0; i < rule->restrictions.count; i++)
    text_format(page->html, " !%s", page->labels[rule->restrictions.items[i]]);
  write_name(page, " %as ", page->grammar->labels.items[rule->label], "");
}

static void write_facts(Page *page, SymbolId symbol, ShortSentence shortest) {
  Text *html = page->html;
  text_add(html, "<dl><dt>Used by</dt><dd>");
  page_add_users(page, symbol);
  text_add(html, "</dd>\n<dt>Shortest</dt><dd>");
  write_shortest(page, symbol, shortest);
  text_add(html, "</dd>\n<dt>FIRST</dt><dd>");
  page_add_tokens(page, page->analysis->first[symbol]);
  text_add(html, "</dd>\n<dt>FOLLOW</dt><dd>");
  page_add_tokens(page, page->analysis->follow[symbol]);
  text_add(html, "</dd>\n");
  write_conflict_links(page, symbol);
  const IdVector rules = page->grammar->symbols[symbol].rules;
  text_format(html, "<dt class=\"text\">As text</dt><dd class=\"text\"><details><summary>%s</summary><ol>",
              word_count(page->arena, rules.count, "rule"));
  for (uint32_t i = 0; i < rules.count; i++) {
    text_format(html, "<li value=\"%u\">", (unsigned)rule_number(page->grammar, rules.items[i]));
    write_body(page, rules.items[i]);
    text_add(html, "</li>");
  }
  text_add(html, "</ol></details></dd></dl>");
}

void page_write_rules(Page *page) {
  const Grammar *grammar = page->grammar;
  const Railroad railroad = {grammar, page->fallbacks};
  const ShortSentence *shortest = short_sentences(page->arena, page->analysis);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    Arena scratch = {0};
    Text diagram = {.arena = &scratch};
    const int height = railroad_write(&diagram, &railroad, symbol);
    text_format(page->html, "<article class=\"rule\" id=\"%s\" style=\"--height:%dpx\"><header><h3>",
                page->anchors[symbol], height + FACTS_HEIGHT);
    markup_add(page->html, grammar->symbols[symbol].name);
    text_add(page->html, "</h3>");
    write_properties(page, symbol);
    text_format(page->html, "</header>\n<div class=\"scroll\">%s</div>\n", text_string(&diagram));
    write_facts(page, symbol, shortest[symbol]);
    text_add(page->html, "</article>\n");
    arena_free(&scratch);
  }
}
