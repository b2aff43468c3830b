/* A card for each conflict, fallbacks first: why it arises, its examples, and what to do about it. */
#include "base/path.h"
#include "explain/conflicts/conflict_notes.h"
#include "explain/report/page.h"
#include "explain/report/tree_picture.h"
#include "explain/wording.h"

enum { MOST_EXPLAINED = 3000, MOST_OPEN = 10, MOST_ALTERNATIVES_SHOWN = 6 };

static void write_note(const Page *page, const char *title, const char *message) {
  if (!message)
    return;
  text_format(page->html, "<dt>%s</dt><dd>", title);
  markup_add_prose(page->html, message);
  text_add(page->html, "</dd>\n");
}

static void write_alternatives(const Page *page, Arena *scratch, const Explanation *explanation) {
  const Grammar *grammar = page->grammar;
  const uint32_t count = explanation->alternatives.count;
  text_add(page->html, "<ul>");
  for (uint32_t i = 0; i < count && i < MOST_ALTERNATIVES_SHOWN; i++) {
    const Alternative *alternative = &explanation->alternatives.items[i];
    const Rule *rule = &grammar->rules[alternative->rule];
    const SymbolKind kind = grammar->symbols[rule->head].kind;
    text_add(page->html, "<li>");
    markup_add_prose(page->html, word_reason(scratch, grammar, explanation, alternative));
    if (kind == SYMBOL_NONTERMINAL || kind == SYMBOL_GROUP) {
      const char *body = word_body(scratch, grammar, alternative->rule, 0, rule->length);
      text_add(page->html, "<p><span>reads</span> <code>");
      markup_add(page->html, *body ? body : "ε");
      text_add(page->html, "</code></p>");
    }
    if (alternative->has_example) {
      text_add(page->html, "<p><span>example</span> <samp>");
      markup_add(page->html,
                 word_sentence(scratch, grammar, alternative->example, explanation->prefix.count));
      text_add(page->html, "</samp></p>");
    }
    text_add(page->html, "</li>\n");
  }
  if (count > MOST_ALTERNATIVES_SHOWN)
    text_format(page->html, "<li>and %s</li>",
                word_count(scratch, count - MOST_ALTERNATIVES_SHOWN, "more alternative"));
  text_add(page->html, "</ul>\n");
}

static void write_explanation(const Page *page, Arena *scratch, const Explanation *explanation) {
  const Ambiguity *ambiguity = explanation->ambiguity;
  write_alternatives(page, scratch, explanation);
  if (ambiguity) {
    text_format(page->html, "<p>%s grammar is ambiguous: <samp>",
                explanation->conflict->resolution == RESOLUTION_PRECEDENCE ? "Without precedence, the"
                                                                           : "The");
    markup_add(page->html, word_sentence(scratch, page->grammar, ambiguity->sentence, NO_ID));
    text_add(page->html, "</samp> has two trees. They differ in the colored nodes.</p>\n");
    tree_pictures_write(page->html, page->grammar, ambiguity);
  }
  text_add(page->html, "<dl>");
  write_note(page, "Lookahead", word_lookahead(scratch, explanation));
  write_note(page, "Parsing", word_resolution(page->grammar, explanation->conflict));
  write_note(page, "To fix it", word_fix(scratch, page->grammar, explanation));
  text_add(page->html, "</dl>");
}

/* Without an explainer, only its heading. */
static void write_conflict(const Page *page, Explainer *explainer, uint32_t index) {
  Arena scratch = {0};
  const Conflict *conflict = &page->conflicts.items[index];
  const Location location = conflict_location(page->grammar, conflict);
  text_format(page->html,
              "<details class=\"conflict\" id=\"conflict-%u\" data-of=\"%s\"%s><summary>"
              "<span class=\"%s\">#%u %s</span> ",
              (unsigned)index + 1, page->anchors[conflict->nonterminal],
              resolution_is_open(conflict->resolution) && index < MOST_OPEN ? " open" : "",
              resolution_style(conflict->resolution), (unsigned)index + 1,
              resolution_name(conflict->resolution));
  markup_add_prose(page->html, word_conflict(&scratch, page->grammar, conflict));
  text_add(page->html, "</summary>\n");
  if (explainer) {
    const Explanation explanation = explain_conflict(&scratch, explainer, conflict);
    write_explanation(page, &scratch, &explanation);
  } else {
    text_format(page->html, "<p>This page explains %d conflicts; <code>gramc check</code> explains all.</p>",
                MOST_EXPLAINED);
  }
  text_add(page->html, "<p class=\"aside\">In ");
  page_add_link(page, symbol_owner(page->grammar, conflict->nonterminal));
  text_add(page->html, ", at ");
  markup_add(page->html, path_name(location.source->path));
  text_format(page->html, ":%u</p></details>\n", (unsigned)location_position(location).line);
  arena_free(&scratch);
}

void page_write_conflicts(Page *page) {
  const uint32_t count = page->conflicts.count;
  if (!count) {
    text_add(page->html, "<p>None: no cell of the LL(1) table holds two rules.</p>\n");
    return;
  }
  text_add(page->html,
           "<p class=\"aside\">The choices that one token does not decide, in the grammar as written. In an "
           "example, • is where the parser has to choose.</p>\n");
  Explainer *explainer =
      explainer_new(page->arena, page->analysis, count < MOST_EXPLAINED ? count : MOST_EXPLAINED);
  for (uint32_t i = 0; i < count; i++)
    write_conflict(page, i < MOST_EXPLAINED ? explainer : NULL, i);
}
