/* From a nonterminal's rules, and those of its helpers, to a tree of rails. */
#include "explain/report/railroad.h"

#include <string.h>

static Rail *rail_new(Arena *arena, RailKind kind, uint32_t id, const char *name) {
  Rail *rail = ARENA_NEW(arena, Rail);
  *rail = (Rail){.kind = kind, .id = id, .label = label_new(arena, name)};
  return rail;
}

static Rail *rail_around(Arena *arena, RailKind kind, Rail *part) {
  Rail *rail = rail_new(arena, kind, NO_ID, "");
  if (part)
    VECTOR_PUSH(arena, rail->parts, part);
  return rail;
}

/* Splices a sequence in, so that a line can break anywhere in it. */
static void append(Arena *arena, Rail *sequence, Rail *part) {
  if (part->kind != RAIL_SEQUENCE)
    VECTOR_PUSH(arena, sequence->parts, part);
  for (uint32_t i = 0; part->kind == RAIL_SEQUENCE && i < part->parts.count; i++)
    VECTOR_PUSH(arena, sequence->parts, part->parts.items[i]);
}

static void append_mark(Arena *arena, const Railroad *railroad, Rail *sequence, SymbolId chooser) {
  if (railroad->fallbacks && railroad->fallbacks[chooser] != NO_ID)
    append(arena, sequence, rail_new(arena, RAIL_FALLBACK, railroad->fallbacks[chooser], "!"));
}

static Rail *marked(Arena *arena, const Railroad *railroad, SymbolId chooser, Rail *choice) {
  Rail *sequence = rail_around(arena, RAIL_SEQUENCE, NULL);
  append_mark(arena, railroad, sequence, chooser);
  append(arena, sequence, choice);
  return sequence;
}

/* The box stands for a literal's quotes, unless it has a blank or an escape. */
static Rail *build_box(Arena *arena, const Grammar *grammar, const Occurrence *written) {
  const char *name = grammar->symbols[written->symbol].name;
  const char *field = grammar->fields.items[first_character(grammar, written)->field];
  const size_t length = strlen(name);
  const bool is_plain = length > 2 && name[0] == '\'' && name[length - 1] == '\'' && !strpbrk(name, " \\");
  Rail *box = rail_new(arena, RAIL_SYMBOL, written->symbol,
                       is_plain ? arena_string(arena, name + 1, length - 2) : name);
  if (field) {
    const Label prefix = label_new(arena, arena_format(arena, "%s: ", field));
    box->label =
        (Label){arena_format(arena, "<tspan class=\"field\">%s</tspan>%s", prefix.markup, box->label.markup),
                prefix.width + box->label.width};
  }
  return box;
}

/* The last choice of a round is whether to go round again. */
static Rail *build_loop(Arena *arena, const Railroad *railroad, SymbolId star, Rail *body, Rail *way_back) {
  Rail *round = rail_around(arena, RAIL_SEQUENCE, NULL);
  append(arena, round, body);
  append_mark(arena, railroad, round, star);
  Rail *loop = rail_around(arena, RAIL_LOOP, round);
  way_back = way_back ? way_back : rail_around(arena, RAIL_SEQUENCE, NULL);
  VECTOR_PUSH(arena, loop->parts, way_back);
  return loop;
}

/* The way back of a loop is read from right to left. */
static Rail *mirrored(Rail *rail) {
  Rail **parts = rail->parts.items;
  for (uint32_t i = 0; i < rail->parts.count; i++)
    mirrored(parts[i]);
  for (uint32_t i = 0; rail->kind == RAIL_SEQUENCE && i < rail->parts.count / 2; i++) {
    Rail *part = parts[i];
    parts[i] = parts[rail->parts.count - 1 - i];
    parts[rail->parts.count - 1 - i] = part;
  }
  return rail;
}

/* The `separator` where `star` is `(separator item)*`, or else NULL. */
static const Occurrence *implied_separator(const Grammar *grammar, const Occurrence *item, SymbolId star) {
  if (symbol_is_helper(grammar, item->symbol) || grammar->symbols[star].kind != SYMBOL_STAR)
    return NULL;
  const SymbolId group = repeated_item(grammar, star)->symbol;
  if (grammar->symbols[group].kind != SYMBOL_GROUP || grammar->symbols[group].form != FORM_PLAIN ||
      grammar->symbols[group].rules.count != 1)
    return NULL;
  const Rule *rule = first_rule_of(grammar, group);
  const bool is_list = rule->length == 2 && !rule->restrictions.count &&
                       rule->body[1].symbol == item->symbol && rule->body[1].field == item->field &&
                       !symbol_is_helper(grammar, rule->body[0].symbol);
  return is_list ? rule->body : NULL;
}

static Rail *build_symbol(Arena *arena, const Railroad *railroad, const Occurrence *written);

static Rail *build_rule(Arena *arena, const Railroad *railroad, RuleId id) {
  const Grammar *grammar = railroad->grammar;
  const Rule *rule = &grammar->rules[id];
  Rail *sequence = rail_around(arena, RAIL_SEQUENCE, NULL);
  if (railroad->fallbacks && id < grammar->user_rule_count) {
    const unsigned number = rule_number(grammar, id);
    append(arena, sequence, rail_new(arena, RAIL_NUMBER, number, arena_format(arena, "%u", number)));
  }
  for (uint32_t i = 0; i < rule->length; i++) {
    const Occurrence *separator =
        i + 1 < rule->length ? implied_separator(grammar, &rule->body[i], rule->body[i + 1].symbol) : NULL;
    Rail *part = build_symbol(arena, railroad, &rule->body[i]);
    if (separator)
      part = build_loop(arena, railroad, rule->body[++i].symbol, part, build_box(arena, grammar, separator));
    append(arena, sequence, part);
  }
  for (uint32_t i = 0; i < rule->restrictions.count; i++) {
    const SymbolId token = rule->restrictions.items[i];
    append(arena, sequence,
           rail_new(arena, RAIL_RESTRICTION, token,
                    arena_format(arena, "not before %s", grammar->symbols[token].name)));
  }
  if (rule->label)
    append(arena, sequence, rail_new(arena, RAIL_LABEL, NO_ID, grammar->labels.items[rule->label]));
  return sequence;
}

/* A loop whose way back says how often. */
static Rail *build_count(Arena *arena, const Railroad *railroad, SymbolId repetition) {
  const Grammar *grammar = railroad->grammar;
  const Count count = grammar->symbols[repetition].count;
  const Occurrence *separator = counted_separator(grammar, repetition);
  Rail *way_back = rail_around(arena, RAIL_SEQUENCE, NULL);
  if (separator)
    append(arena, way_back, mirrored(build_symbol(arena, railroad, separator)));
  append(arena, way_back,
         rail_new(arena, RAIL_LABEL, NO_ID, arena_format(arena, "%s times", count_spelling(arena, count))));
  Rail *loop = build_loop(arena, railroad, repetition,
                          build_symbol(arena, railroad, repeated_item(grammar, repetition)), way_back);
  return count.least ? loop : rail_around(arena, RAIL_OPTION, loop);
}

static Rail *build_symbol(Arena *arena, const Railroad *railroad, const Occurrence *written) {
  const Grammar *grammar = railroad->grammar;
  const SymbolId symbol = written->symbol;
  const SymbolKind kind = grammar->symbols[symbol].kind;
  if (!symbol_is_helper(grammar, symbol) || symbol_is_characters(&grammar->symbols[symbol]))
    return build_box(arena, grammar, written);
  if (grammar->symbols[symbol].form == FORM_COUNTED)
    return build_count(arena, railroad, symbol);
  if (kind == SYMBOL_ACTION)
    return rail_around(arena, RAIL_SEQUENCE, NULL);
  if (kind == SYMBOL_GROUP)
    return railroad_build(arena, railroad, symbol);
  const Occurrence *body = first_rule_of(grammar, symbol)->body;
  Rail *part = build_symbol(arena, railroad, body);
  if (kind == SYMBOL_PLUS) {
    const Occurrence *separator = separator_of(grammar, symbol);
    return build_loop(arena, railroad, body[1].symbol, part,
                      separator ? mirrored(build_symbol(arena, railroad, separator)) : NULL);
  }
  if (kind == SYMBOL_STAR)
    part = build_loop(arena, railroad, symbol, part, NULL);
  return marked(arena, railroad, symbol, rail_around(arena, RAIL_OPTION, part));
}

Rail *railroad_build(Arena *arena, const Railroad *railroad, SymbolId nonterminal) {
  const IdVector rules = railroad->grammar->symbols[nonterminal].rules;
  if (!rules.count) /* as after a Bison file's %nterm */
    return rail_around(arena, RAIL_SEQUENCE, rail_new(arena, RAIL_LABEL, NO_ID, "no rule"));
  Rail *choice = rail_around(arena, RAIL_CHOICE, NULL);
  for (uint32_t i = 0; i < rules.count; i++) {
    Rail *alternative = build_rule(arena, railroad, rules.items[i]);
    VECTOR_PUSH(arena, choice->parts, alternative);
  }
  return marked(arena, railroad, nonterminal, rules.count == 1 ? choice->parts.items[0] : choice);
}
