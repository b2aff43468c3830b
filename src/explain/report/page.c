#include "explain/report/page.h"

#include "explain/wording.h"

/* A longer list is folded. Past the total, which the page's size depends on, a set is cut there instead. */
enum { LONGEST_OPEN_LIST = 30, MOST_TOKENS_LISTED = 2000000 };

static Graph find_users(const Page *page) {
  const Grammar *grammar = page->grammar;
  uint32_t *last_user = ids_unset(page->arena, grammar->symbol_count);
  ArcVector arcs = {0};
  for (SymbolId user = grammar->token_count; user < grammar->user_symbol_count; user++)
    GRAPH_EACH_SUCCESSOR (member, &page->family, user)
      for (uint32_t i = 0; i < grammar->symbols[member].rules.count; i++) {
        const Rule *rule = &grammar->rules[grammar->symbols[member].rules.items[i]];
        for (uint32_t at = 0; at < rule->length + rule->restrictions.count; at++) {
          const SymbolId used =
              at < rule->length ? rule->body[at].symbol : rule->restrictions.items[at - rule->length];
          if (last_user[used] != user)
            VECTOR_PUSH(page->arena, arcs, (Arc){used, user});
          last_user[used] = user;
        }
      }
  return graph_from_arcs(page->arena, grammar->symbol_count, &arcs);
}

static void index_symbols(Page *page) {
  const Grammar *grammar = page->grammar;
  page->labels = ARENA_ARRAY(page->arena, const char *, grammar->symbol_count);
  page->anchors = ARENA_ARRAY(page->arena, const char *, grammar->symbol_count);
  ArcVector members = {0};
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    const SymbolId owner = symbol_is_helper(grammar, symbol) ? symbol_owner(grammar, symbol) : symbol;
    page->labels[symbol] = label_new(page->arena, symbol_spelling(grammar, symbol)).markup;
    page->anchors[symbol] =
        owner == symbol ? symbol_anchor(page->arena, grammar, symbol) : page->anchors[owner];
    VECTOR_PUSH(page->arena, members, (Arc){owner, symbol});
  }
  page->family = graph_from_arcs(page->arena, grammar->symbol_count, &members);
  page->users = find_users(page);
}

static ConflictVector fallbacks_first(Arena *arena, const ConflictVector *conflicts) {
  ConflictVector ordered = {0};
  for (int are_resolved = 0; are_resolved < 2; are_resolved++)
    for (uint32_t i = 0; i < conflicts->count; i++)
      if (resolution_is_open(conflicts->items[i].resolution) != are_resolved)
        VECTOR_PUSH(arena, ordered, conflicts->items[i]);
  return ordered;
}

static void index_conflicts(Page *page) {
  uint32_t *fallbacks = ids_unset(page->arena, page->grammar->symbol_count);
  ArcVector arcs = {0};
  for (uint32_t i = 0; i < page->conflicts.count; i++) {
    const Conflict *conflict = &page->conflicts.items[i];
    VECTOR_PUSH(page->arena, arcs, (Arc){conflict->nonterminal, i});
    if (conflict->needs_earley && fallbacks[conflict->nonterminal] == NO_ID)
      fallbacks[conflict->nonterminal] = i;
  }
  page->fallbacks = fallbacks;
  page->own_conflicts = graph_from_arcs(page->arena, page->grammar->symbol_count, &arcs);
}

Page page_new(Text *html, const Analysis *analysis, const ConflictVector *conflicts) {
  Page page = {.arena = html->arena,
               .html = html,
               .grammar = analysis->grammar,
               .analysis = analysis,
               .conflicts = fallbacks_first(html->arena, conflicts),
               .long_sets = {.arena = html->arena}};
  index_symbols(&page);
  index_conflicts(&page);
  return page;
}

void page_add_link(const Page *page, SymbolId symbol) {
  text_format(page->html, "<a href=\"#%s\">%s</a>", page->anchors[symbol], page->labels[symbol]);
}

void page_add_users(const Page *page, SymbolId symbol) {
  const uint32_t count = page->users.first[symbol + 1] - page->users.first[symbol];
  if (count > LONGEST_OPEN_LIST)
    text_format(page->html, "<details><summary>%u nonterminals</summary>", (unsigned)count);
  GRAPH_EACH_SUCCESSOR (user, &page->users, symbol) {
    page_add_link(page, user);
    text_add_char(page->html, ' ');
  }
  text_add(page->html, count > LONGEST_OPEN_LIST ? "</details>" : count ? "" : "<i>none</i>");
}

static void list_tokens(Page *page, const BitSet *tokens, uint32_t most) {
  uint32_t listed = 0;
  BIT_SET_EACH (token, tokens) {
    if (token == TOKEN_END)
      continue;
    text_add(page->html, listed ? " " : "");
    if (listed++ == most) {
      text_add(page->html, "…");
      break;
    }
    text_add(page->html, page->labels[token]);
  }
  page->tokens_listed += listed;
  if (bit_set_has(tokens, TOKEN_END))
    text_format(page->html, "%s%s", listed ? " " : "", page->labels[TOKEN_END]);
}

/* Many nonterminals share their long sets, so each is written once. The script copies it on demand. */
void page_add_tokens(Page *page, const BitSet *tokens) {
  const uint32_t count = bit_set_count(tokens), identity = bit_set_number(tokens);
  if (count <= LONGEST_OPEN_LIST) {
    list_tokens(page, tokens, count);
    text_add(page->html, count ? "" : "<i>none</i>");
    return;
  }
  bool is_new = false;
  const unsigned number = key_table_add(&page->long_sets, &identity, sizeof identity, &is_new) + 1;
  text_format(page->html, "<details><summary>%u tokens</summary>", (unsigned)count);
  if (is_new) {
    text_format(page->html, "<span id=\"set-%u\">", number);
    list_tokens(page, tokens, page->tokens_listed < MOST_TOKENS_LISTED ? count : LONGEST_OPEN_LIST);
    text_add(page->html, "</span>");
  } else {
    text_format(page->html, "<a class=\"same\" href=\"#set-%u\">as above</a>", number);
  }
  text_add(page->html, "</details>");
}

const char *resolution_style(Resolution resolution) {
  return resolution_is_open(resolution) ? "fallback" : "resolved";
}

void page_open_conflict_link(const Page *page, uint32_t conflict) {
  const Resolution resolution = page->conflicts.items[conflict].resolution;
  text_format(page->html, "<a class=\"%s\" href=\"#conflict-%u\" title=\"Conflict %u: %s\">",
              resolution_style(resolution), (unsigned)conflict + 1, (unsigned)conflict + 1,
              resolution_name(resolution));
}
