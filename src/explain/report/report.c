#include "explain/report/report.h"

#include "base/embedded.h"
#include "base/output.h"
#include "base/template.h"
#include "explain/report/page.h"

#include <string.h>

enum { LONG_PAGE_RULES = 300 };

static void write_mark(Page *page) {
  text_add(page->html, "<!-- " OUTPUT_MARK " -->\n");
}

static void write_name(Page *page) {
  markup_add(page->html, page->grammar->name);
  text_add_char(page->html, '\n');
}

static void write_style(Page *page) {
  text_add(page->html, embedded_file("templates/railroad.css"));
  text_add(page->html, embedded_file("templates/report.css"));
}

static void write_body_tag(Page *page) {
  text_add(page->html,
           page->grammar->user_rule_count > LONG_PAGE_RULES ? "<body class=\"long\">\n" : "<body>\n");
}

static void write_script(Page *page) {
  text_add(page->html, embedded_file("templates/report.js"));
}

static const struct {
  const char *name;
  void (*write)(Page *page);
} holes[] = {
    {"MARK", write_mark},        {"NAME", write_name},
    {"STYLE", write_style},      {"BODY", write_body_tag},
    {"INDEX", page_write_index}, {"VERDICT", page_write_verdict},
    {"RULES", page_write_rules}, {"CONFLICTS", page_write_conflicts},
    {"TABLE", page_write_table}, {"TOKENS", page_write_tokens},
    {"SCRIPT", write_script},
};

Text report_page(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts) {
  Text html = {.arena = arena};
  Page page = page_new(&html, analysis, conflicts);
  const char *rest = embedded_file("templates/report.html.in");
  for (const char *hole = template_next_hole(&html, &rest); hole; hole = template_next_hole(&html, &rest))
    for (size_t i = 0; i < COUNT_OF(holes); i++)
      if (strcmp(hole, holes[i].name) == 0)
        holes[i].write(&page);
  return html;
}
