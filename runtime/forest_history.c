/* The chart of a whole input, and what it takes to undo Leo's shortcuts, so a call ends once a set. */
#include "forest.h"

/* The links that have no set yet are of this one. */
static bool gramc_date_links(gramc_history *history, uint32_t set) {
  gramc_parser *engine = history->forest->engine;
  gramc_numbers *sets = &history->set_of_link;
  if (!GRAMC_ROOM(engine, *sets, engine->chart.links.count - sets->count))
    return false;
  while (sets->count < engine->chart.links.count)
    sets->items[sets->count++] = set;
  return true;
}

static bool gramc_note_endings(gramc_history *history) {
  gramc_parser *engine = history->forest->engine;
  for (size_t i = 0; i < engine->chart.items.count; i++) {
    const gramc_item *item = &engine->chart.items.items[i];
    const gramc_ending ending = {item->call, item->derivation};
    if (item->cell == GRAMC_COMPLETED && !GRAMC_ADD(engine, history->endings, ending))
      return false;
  }
  return true;
}

static bool gramc_record_set(gramc_history *history, gramc_trial *trial, uint32_t set) {
  const gramc_forest *forest = history->forest;
  gramc_parser *engine = forest->engine;
  const size_t shortcuts = engine->chart.shortcuts.count;
  const gramc_symbol kind = set < forest->tokens.count ? forest->tokens.items[set].kind : GRAMC_END_SYMBOL;
  if (!gramc_chart_advance(engine, trial, (uint32_t)kind))
    return gramc_fail(engine, GRAMC_SYNTAX_ERROR, "the repaired input is no sentence of the grammar");
  return gramc_date_links(history, set) &&
         (engine->chart.shortcuts.count == shortcuts || gramc_note_endings(history)) &&
         GRAMC_ADD(engine, history->first_ending, (uint32_t)history->endings.count);
}

GRAMC_INTERNAL uint32_t gramc_history_record(gramc_history *history) {
  gramc_parser *engine = history->forest->engine;
  gramc_chart *chart = &engine->chart;
  gramc_trial trial;
  if (!gramc_chart_start(engine, engine->start.state, 0, &trial) ||
      !GRAMC_ADD(engine, history->first_ending, 0))
    return 0;
  chart->recording = GRAMC_RECORD_ALL;
  for (uint32_t set = 0; set <= history->forest->tokens.count; set++)
    if (!gramc_record_set(history, &trial, set))
      return 0;
  /* One way has taken the end of the input, after its one call. */
  uint32_t link = chart->ways.items[trial.first].before;
  while (!chart->links.items[link].inside)
    link = chart->links.items[link].before;
  return chart->links.items[link].inside;
}

/* Follows a shortcut up to the first call that has ended in this set anyway, and adds one way to that. */
static bool gramc_spell_shortcut(gramc_history *history, uint32_t link, uint32_t set) {
  gramc_parser *engine = history->forest->engine;
  gramc_chart *chart = &engine->chart;
  const gramc_shortcut shortcut = chart->shortcuts.items[chart->links.items[link].before];
  uint32_t inside = chart->links.items[link].inside;
  for (uint32_t call = shortcut.next;;) {
    const gramc_waiter waiter = chart->waiters.items[chart->calls.items[call].waiters];
    const gramc_link resumed = {waiter.before, waiter.via, inside, 0};
    const gramc_link ended = {gramc_add_link(engine, resumed),
                              2 * gramc_cell_at(engine->machine, waiter.state, shortcut.kind), 0, 0};
    inside = gramc_add_link(engine, ended);
    if (engine->failure || !gramc_date_links(history, set))
      return false;
    call = waiter.call;
    const uint32_t known = history->derivation_of_call.items[call];
    if (known && history->set_of_link.items[known] == set) {
      chart->links.items[inside].other = chart->links.items[known].other;
      chart->links.items[known].other = inside;
      return true;
    }
    history->derivation_of_call.items[call] = inside;
  }
}

static bool gramc_recall_endings(gramc_history *history, uint32_t set) {
  gramc_parser *engine = history->forest->engine;
  if (!gramc_extend_numbers(engine, &history->derivation_of_call, engine->chart.calls.count))
    return false;
  for (uint32_t i = history->first_ending.items[set]; i < history->first_ending.items[set + 1]; i++)
    history->derivation_of_call.items[history->endings.items[i].call] = history->endings.items[i].derivation;
  return true;
}

GRAMC_INTERNAL bool gramc_history_spell(gramc_history *history, uint32_t derivation) {
  const gramc_chart *chart = &history->forest->engine->chart;
  const uint32_t set = history->set_of_link.items[derivation];
  bool is_recalled = false;
  for (uint32_t link = derivation; link; link = chart->links.items[link].other) {
    if (chart->links.items[link].via != GRAMC_VIA_SHORTCUT)
      continue;
    if ((!is_recalled && !gramc_recall_endings(history, set)) || !gramc_spell_shortcut(history, link, set))
      return false;
    is_recalled = true;
  }
  return true;
}
