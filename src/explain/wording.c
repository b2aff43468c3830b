#include "explain/wording.h"

#include <string.h>

enum {
  LONGEST_NAME = 80,
  MOST_BODY_SYMBOLS = 24,
  SENTENCE_LEAD = 16,
  MOST_TOKENS = 40,
  MOST_LINKS_SHOWN = 8
};

const char *symbol_spelling(const Grammar *grammar, SymbolId id) {
  const Symbol *symbol = &grammar->symbols[id];
  if (symbol->kind != SYMBOL_STAR || symbol->parent.position == 0)
    return symbol->name;
  const Symbol *around = &grammar->symbols[grammar->rules[symbol->parent.rule].head];
  return around->kind == SYMBOL_PLUS ? around->name : symbol->name;
}

size_t character_boundary(const char *text, size_t at) {
  while (at && ((unsigned char)text[at] & 0xC0) == 0x80)
    at--;
  return at;
}

void text_add_symbol(Text *text, const Grammar *grammar, SymbolId symbol) {
  const char *name = symbol_spelling(grammar, symbol);
  const size_t length = character_boundary(name, strnlen(name, LONGEST_NAME));
  text_add_bytes(text, name, length);
  text_add(text, name[length] ? "..." : "");
}

static void add_blank(Text *text) {
  text_add(text, text->length ? " " : "");
}

const char *word_symbol(Arena *arena, const Grammar *grammar, SymbolId symbol) {
  if (symbol == TOKEN_END)
    return "the end of input";
  const char *quote = symbol_is_helper(grammar, symbol) ? "`" : symbol_is_token(grammar, symbol) ? "" : "'";
  Text text = {.arena = arena};
  text_add(&text, quote);
  text_add_symbol(&text, grammar, symbol);
  text_add(&text, quote);
  return text_string(&text);
}

const char *word_list(Arena *arena, const char *const *words, uint32_t count, const char *conjunction) {
  const uint32_t shown = count <= MOST_LISTED ? count : MOST_LISTED - 1;
  Text text = {.arena = arena};
  for (uint32_t i = 0; i < shown; i++) {
    if (i && i + 1 == count)
      text_format(&text, " %s ", conjunction);
    else if (i)
      text_add(&text, ", ");
    text_add(&text, words[i]);
  }
  if (shown < count)
    text_format(&text, " %s %u more", conjunction, (unsigned)(count - shown));
  return text_string(&text);
}

const char *word_tokens(Arena *arena, const Grammar *grammar, const BitSet *tokens, const char *conjunction) {
  const char *words[MOST_LISTED] = {0};
  SymbolId token = bit_set_next(tokens, 0);
  for (size_t i = 0; i < MOST_LISTED && token != NO_ID; i++, token = bit_set_next(tokens, token + 1))
    words[i] = word_symbol(arena, grammar, token);
  return word_list(arena, words, bit_set_count(tokens), conjunction);
}

const char *word_count(Arena *arena, uint32_t count, const char *noun) {
  return arena_format(arena, "%u %s%s", (unsigned)count, noun, count == 1 ? "" : "s");
}

const char *word_body(Arena *arena, const Grammar *grammar, RuleId rule, uint32_t from, uint32_t to) {
  Text text = {.arena = arena};
  for (Place place = {rule, from}; place.position < to; place.position++) {
    if (place.position == from + MOST_BODY_SYMBOLS) {
      text_add(&text, " ...");
      break;
    }
    if (grammar->symbols[symbol_at(grammar, place)].kind != SYMBOL_ACTION) {
      add_blank(&text);
      text_add_symbol(&text, grammar, symbol_at(grammar, place));
    }
  }
  return text_string(&text);
}

const char *word_sentence(Arena *arena, const Grammar *grammar, IdVector sentence, uint32_t mark) {
  const bool is_long = sentence.count > MOST_TOKENS;
  const uint32_t from = is_long && mark != NO_ID && mark > SENTENCE_LEAD ? mark - SENTENCE_LEAD : 0;
  const uint32_t to = sentence.count - from > MOST_TOKENS ? from + MOST_TOKENS : sentence.count;
  Text text = {.arena = arena};
  text_add(&text, from ? "..." : "");
  for (uint32_t i = from; i <= to; i++) {
    if (i == mark)
      text_add(&text, text.length ? " •" : "•");
    if (i < to) {
      add_blank(&text);
      text_add_symbol(&text, grammar, sentence.items[i]);
    }
  }
  text_add(&text, to < sentence.count ? " ..." : "");
  return text.length ? text_string(&text) : "the empty input";
}

const char *word_chain(Arena *arena, const Grammar *grammar, const Place *places, uint32_t count) {
  IdVector links = {0};
  for (uint32_t i = 0; i < count; i++)
    if (grammar->symbols[symbol_at(grammar, places[i])].kind == SYMBOL_NONTERMINAL)
      VECTOR_PUSH(arena, links, symbol_at(grammar, places[i]));
  Text text = {.arena = arena};
  for (uint32_t i = 0; i < links.count; i++) {
    if (links.count > MOST_LINKS_SHOWN && i == MOST_LINKS_SHOWN / 2) {
      text_add(&text, " -> ...");
      i = links.count - MOST_LINKS_SHOWN / 2;
    }
    text_format(&text, "%s%s", i ? " -> " : "", grammar->symbols[links.items[i]].name);
  }
  return text_string(&text);
}

uint32_t alternative_number(const Grammar *grammar, RuleId rule) {
  const IdVector rules = grammar->symbols[grammar->rules[rule].head].rules;
  return ids_count_below(rules.items, rules.count, rule) + 1;
}

SymbolId symbol_owner(const Grammar *grammar, SymbolId nonterminal) {
  return grammar->rules[first_rule_of(grammar, nonterminal)->owner].head;
}

const char *word_rule(Arena *arena, const Grammar *grammar, RuleId rule) {
  const char *label = grammar->labels.items[grammar->rules[grammar->rules[rule].owner].label];
  const unsigned number = rule_number(grammar, rule);
  return label ? arena_format(arena, "rule %u (%s)", number, label) : arena_format(arena, "rule %u", number);
}

const char *word_node_use(const Symbol *symbol) {
  return symbol->node_use == NODE_KEPT ? NULL : symbol->node_use == NODE_INLINED ? "inline" : "collapse";
}

const char *word_alternative(Arena *arena, const Grammar *grammar, RuleId rule) {
  const bool is_empty = grammar->rules[rule].length == 0;
  switch (grammar->symbols[grammar->rules[rule].head].kind) {
  case SYMBOL_OPTION:
    return is_empty ? "skipping it" : "the optional part";
  case SYMBOL_STAR:
    return is_empty ? "leaving it" : "another round";
  case SYMBOL_GROUP:
    return arena_format(arena, "alternative %u", (unsigned)alternative_number(grammar, rule));
  default:
    return word_rule(arena, grammar, rule);
  }
}

static const char *word_choice(Arena *arena, const Grammar *grammar, const Conflict *conflict) {
  const SymbolKind kind = grammar->symbols[conflict->nonterminal].kind;
  const char *construct = word_symbol(arena, grammar, conflict->nonterminal);
  if (kind == SYMBOL_OPTION || kind == SYMBOL_STAR)
    return arena_format(arena, "%s %s", kind == SYMBOL_STAR ? "repeat or leave" : "take or skip", construct);
  const char *words[MOST_LISTED] = {0};
  RuleId rule = bit_set_next(conflict->rules, 0);
  for (size_t i = 0; i < MOST_LISTED && rule != NO_ID; i++, rule = bit_set_next(conflict->rules, rule + 1))
    words[i] = word_alternative(arena, grammar, rule);
  const char *choice = word_list(arena, words, bit_set_count(conflict->rules), "or");
  return kind == SYMBOL_GROUP ? arena_format(arena, "%s of %s", choice, construct) : choice;
}

const char *word_conflict(Arena *arena, const Grammar *grammar, const Conflict *conflict) {
  return arena_format(arena, "%s conflict in %s on %s: %s", conflict_kind_name(conflict->kind),
                      word_symbol(arena, grammar, symbol_owner(grammar, conflict->nonterminal)),
                      word_tokens(arena, grammar, conflict->tokens, "and"),
                      word_choice(arena, grammar, conflict));
}

const char *word_verdict(Arena *arena, const Grammar *grammar, const ConflictVector *conflicts) {
  const ConflictCounts counts = conflicts_count(conflicts);
  const uint32_t fallbacks = counts.fallbacks, earley = counts.earley;
  const uint32_t resolved = counts.resolved + (earley ? fallbacks - earley : 0);
  const char *others = resolved ? arena_format(arena, " (%u more resolved)", (unsigned)resolved) : "";
  if (!conflicts->count)
    return "LL(1)";
  if (counts.committed)
    return "committed, with conflicts left to yacc's default";
  if (!fallbacks)
    return arena_format(arena, "deterministic (%s resolved)", word_count(arena, resolved, "conflict"));
  if (!earley)
    return arena_format(arena, "deterministic, with %s left to %s%s",
                        word_count(arena, fallbacks, "conflict"),
                        grammar->is_ordered ? "the longer match" : "yacc's default", others);
  return arena_format(arena, "%s %s back to Earley%s", word_count(arena, earley, "conflict"),
                      earley == 1 ? "falls" : "fall", others);
}

SymbolId next_listed_token(const BitSet *tokens, SymbolId after) {
  if (after == TOKEN_END)
    return NO_ID;
  const SymbolId next = bit_set_next(tokens, after == NO_ID ? TOKEN_END + 1 : after + 1);
  return next == NO_ID && bit_set_has(tokens, TOKEN_END) ? TOKEN_END : next;
}
