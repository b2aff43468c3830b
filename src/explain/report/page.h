/* The page as it is being written: what its sections share, and the sections themselves. */
#ifndef EXPLAIN_REPORT_PAGE_H
#define EXPLAIN_REPORT_PAGE_H

#include "explain/report/markup.h"
#include "explain/survey/survey.h"

typedef struct {
  Arena *arena;
  Text *html;
  const Grammar *grammar;
  const Analysis *analysis;
  ConflictVector conflicts; /* fallbacks first; the page numbers them from 1 */

  /* For each symbol. */
  const char **labels, **anchors; /* a helper has its owner's anchor */
  const uint32_t *fallbacks;      /* its first fallback conflict, or NO_ID */
  Graph family;                   /* a user's nonterminal, then its helpers */
  Graph users;                    /* the user's nonterminals whose rules hold it */
  Graph own_conflicts;

  KeyTable long_sets; /* those written so far */
  uint64_t tokens_listed;
} Page;

Page page_new(Text *html, const Analysis *analysis, const ConflictVector *conflicts);

void page_add_link(const Page *page, SymbolId symbol);
void page_add_users(const Page *page, SymbolId symbol);
void page_add_tokens(Page *page, const BitSet *tokens);
/* Opens a link to the conflict's explanation, in the color of its resolution. */
void page_open_conflict_link(const Page *page, uint32_t conflict);
const char *resolution_style(Resolution resolution);

void page_write_verdict(Page *page);
void page_write_index(Page *page);
void page_write_rules(Page *page);
void page_write_conflicts(Page *page);
void page_write_table(Page *page);
void page_write_tokens(Page *page);

#endif
