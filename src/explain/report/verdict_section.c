/* The top of the page: how the grammar is parsed, and where it falls back. And the index beside it. */
#include "base/path.h"
#include "explain/report/page.h"
#include "explain/wording.h"

enum { MOST_PLACES_LISTED = 24 };

/* The first fallback conflict in a user's nonterminal or its helpers, or NO_ID. */
static uint32_t first_fallback(const Page *page, SymbolId nonterminal) {
  GRAPH_EACH_SUCCESSOR (member, &page->family, nonterminal)
    if (page->fallbacks[member] != NO_ID)
      return page->fallbacks[member];
  return NO_ID;
}

static void write_places(const Page *page) {
  uint32_t count = 0;
  text_add(page->html, "<p class=\"places\">It falls back in ");
  for (SymbolId symbol = page->grammar->token_count; symbol < page->grammar->user_symbol_count; symbol++) {
    const uint32_t conflict = first_fallback(page, symbol);
    if (conflict != NO_ID && count++ < MOST_PLACES_LISTED) {
      page_open_conflict_link(page, conflict);
      text_format(page->html, "%s</a> ", page->labels[symbol]);
    }
  }
  if (count > MOST_PLACES_LISTED)
    text_format(page->html, "and <a href=\"#conflicts\">%u more</a>", (unsigned)(count - MOST_PLACES_LISTED));
  text_add(page->html, "</p>\n");
}

static void write_size(const Page *page) {
  const Grammar *grammar = page->grammar;
  text_add(page->html, "<p class=\"aside\"><code>");
  markup_add(page->html, path_name(grammar->source->path));
  text_format(page->html, "</code> has %s for %s, and %s. It starts at ",
              word_count(page->arena, grammar->user_rule_count, "rule"),
              word_count(page->arena, grammar->user_symbol_count - grammar->token_count, "nonterminal"),
              word_count(page->arena, grammar->token_count - FIRST_USER_TOKEN, "token"));
  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    text_add(page->html, i ? " or " : "");
    page_add_link(page, grammar->starts.items[i]);
  }
  text_add(page->html, ".</p>\n");
}

static const char *word_meaning(const Page *page, bool is_empty, bool falls_back) {
  if (is_empty)
    return "Every derivation from the start symbol goes on for ever.";
  if (falls_back)
    return "At such a choice the parser runs Earley’s algorithm, until one way forward is left.";
  if (conflicts_count(&page->conflicts).committed)
    return "The parser never reads more than one token ahead, and may lose sentences for that.";
  if (page->conflicts.count)
    return "As written it is not LL(1), but gramc settles every conflict without Earley.";
  return "The next token decides every choice.";
}

void page_write_verdict(Page *page) {
  const bool is_empty = !page->analysis->productive[page->grammar->start];
  const bool falls_back = conflicts_count(&page->conflicts).earley > 0;
  text_format(page->html, "<div id=\"verdict\" class=\"%s\"><p class=\"headline\">%s</p>\n<p>%s</p>\n",
              is_empty || falls_back ? "slow" : "fast",
              is_empty ? "the language is empty" : word_verdict(page->arena, page->grammar, &page->conflicts),
              word_meaning(page, is_empty, falls_back));
  if (falls_back)
    write_places(page);
  text_add(page->html, "</div>\n");
  write_size(page);
}

void page_write_index(Page *page) {
  for (SymbolId symbol = page->grammar->token_count; symbol < page->grammar->user_symbol_count; symbol++)
    text_format(page->html, "<li data-of=\"%s\"><a href=\"#%s\">%s</a>%s</li>\n", page->anchors[symbol],
                page->anchors[symbol], page->labels[symbol],
                first_fallback(page, symbol) == NO_ID ? ""
                                                      : " <b role=\"img\" aria-label=\"falls back\">◆</b>");
}
