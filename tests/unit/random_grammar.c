#include "tests/unit/random_grammar.h"

#include "base/text.h"
#include "front/reader.h"

#include <check.h>
#include <string.h>

static const char names[] = "SABCDE", letters[] = "abcdef";

uint32_t random_below(Random *random, uint32_t end) {
  return dice_roll(random, end);
}

typedef struct {
  Text text;
  Random *random;
  uint32_t name_count, letter_count;
} Writer;

static uint32_t pick(Writer *writer, uint32_t least, uint32_t most) {
  return least + random_below(writer->random, most - least + 1);
}

static void add_symbol(Writer *writer) {
  const uint32_t choice = random_below(writer->random, writer->name_count + writer->letter_count);
  if (choice < writer->name_count)
    text_format(&writer->text, " %c", names[choice]);
  else
    text_format(&writer->text, " '%c'", letters[choice - writer->name_count]);
}

static void add_symbols(Writer *writer, uint32_t count) {
  while (count--)
    add_symbol(writer);
}

static void add_construct(Writer *writer) {
  static const char *const operators[] = {"", "", "", "?", "*", "+"};
  if (pick(writer, 0, 3)) {
    add_symbol(writer);
  } else {
    text_add(&writer->text, " (");
    add_symbols(writer, pick(writer, 1, 2));
    if (pick(writer, 0, 1)) {
      text_add(&writer->text, " |");
      add_symbols(writer, pick(writer, 0, 2));
    }
    text_add(&writer->text, " )");
  }
  text_add(&writer->text, operators[random_below(writer->random, COUNT_OF(operators))]);
}

static void add_wild_rules(Writer *writer, void (*add_item)(Writer *writer)) {
  static const uint32_t lengths[] = {0, 1, 1, 2, 2, 3, 4};
  writer->name_count = pick(writer, 1, 5);
  writer->letter_count = pick(writer, 2, 4);
  for (uint32_t name = 0; name < writer->name_count; name++)
    for (uint32_t rules = pick(writer, 1, 3); rules; rules--) {
      text_format(&writer->text, "%c :", names[name]);
      for (uint32_t items = lengths[random_below(writer->random, COUNT_OF(lengths))]; items; items--)
        add_item(writer);
      text_add(&writer->text, " ;\n");
    }
}

static void add_nearly_ll_rules(Writer *writer) {
  writer->name_count = pick(writer, 3, 6);
  writer->letter_count = 6;
  for (uint32_t name = 0; name < writer->name_count; name++) {
    const uint32_t lead = pick(writer, 0, 5);
    text_format(&writer->text, pick(writer, 0, 3) ? "%c : '%c'" : "%c : /* %c */", names[name],
                letters[lead]);
    for (uint32_t rule = pick(writer, 1, 2); rule; rule--) {
      if (pick(writer, 0, 9) < 7)
        text_format(&writer->text, " | '%c'", letters[(lead + rule) % writer->letter_count]);
      else
        text_format(&writer->text, " | %c", names[random_below(writer->random, writer->name_count)]);
      add_symbols(writer, pick(writer, 1, 3));
    }
    text_add(&writer->text, " ;\n");
  }
}

static void add_operator_rules(Writer *writer) {
  static const char *const declarations[] = {"%left", "%left", "%right", "%nonassoc"};
  struct Operator {
    const char *token, *body;
  } operators[] = {{"'+'", "E '+' E"}, {"'*'", "E '*' E"},           {"'<'", "E '<' E"},    {"'~'", "'~' E"},
                   {"'!'", "E '!'"},   {"'?' ':'", "E '?' E ':' E"}, {"'['", "E '[' E ']'"}};
  const uint32_t count = pick(writer, 2, 5);
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t other = pick(writer, i, COUNT_OF(operators) - 1);
    const struct Operator chosen = operators[other];
    operators[other] = operators[i];
    operators[i] = chosen;
    if (i == 0 || pick(writer, 0, 2))
      text_format(&writer->text, "\n%s", declarations[random_below(writer->random, COUNT_OF(declarations))]);
    text_format(&writer->text, " %s", chosen.token);
  }
  text_add(&writer->text, "\n%%\nE :");
  for (uint32_t i = 0; i < count; i++)
    text_format(&writer->text, " %s |", operators[i].body);
  text_add(&writer->text, " '(' E ')' | 'n' ;\n");
}

static void add_tangled_rule(Writer *writer) {
  static const char *const shapes[] = {"XoX", "XoX",  "XoX", "oX",    "oX",    "Xo",   "XoXoX", "XX",
                                       "X",   "oXoX", "oXo", "Xoo?X", "Xo?oX", "oo?X", "o+X",   "X(oX)+"};
  const uint32_t head = pick(writer, 0, 2) ? 0 : random_below(writer->random, writer->name_count);
  text_format(&writer->text, "%c :", names[head]);
  for (const char *part = shapes[random_below(writer->random, COUNT_OF(shapes))]; *part; part++) {
    if (*part == 'X')
      text_format(&writer->text, " %c",
                  names[pick(writer, 0, 3) ? head : random_below(writer->random, writer->name_count)]);
    else if (*part == 'o')
      text_format(&writer->text, " '%c'", letters[random_below(writer->random, writer->letter_count)]);
    else
      text_add_char(&writer->text, *part);
  }
  if (!pick(writer, 0, 7))
    text_format(&writer->text, pick(writer, 0, 1) ? " !'%c'" : " %%prec '%c'",
                letters[random_below(writer->random, writer->letter_count)]);
  text_add(&writer->text, " ;\n");
}

static void add_tangled_rules(Writer *writer) {
  static const char *const declarations[] = {"%left",  "%left",     "%right",
                                             "%right", "%nonassoc", "%precedence"};
  writer->name_count = pick(writer, 1, 3);
  writer->letter_count = pick(writer, 3, 6);
  for (uint32_t letter = 0; letter < writer->letter_count; letter++) {
    if (!letter || pick(writer, 0, 2))
      text_format(&writer->text, "\n%s", declarations[random_below(writer->random, COUNT_OF(declarations))]);
    if (!letter || pick(writer, 0, 7) || writer->text.bytes[writer->text.length - 1] != '\'')
      text_format(&writer->text, " '%c'", letters[letter]);
  }
  text_add(&writer->text, "\n%start S\n%%\n");
  for (uint32_t rules = pick(writer, 2, 7); rules; rules--)
    add_tangled_rule(writer);
  for (uint32_t name = 0; name < writer->name_count; name++)
    text_format(&writer->text, "%c : '%c' ;\n", names[name], "nnm"[name]);
}

const char *random_grammar_text(Arena *arena, Random *random, GrammarFamily family) {
  Writer writer = {.text.arena = arena, .random = random};
  if (family == FAMILY_OPERATORS)
    add_operator_rules(&writer);
  else if (family == FAMILY_TANGLED)
    add_tangled_rules(&writer);
  else if (family == FAMILY_NEARLY_LL)
    add_nearly_ll_rules(&writer);
  else
    add_wild_rules(&writer, family == FAMILY_EBNF ? add_construct : add_symbol);
  return text_string(&writer.text);
}

const Grammar *grammar_from_text(Arena *arena, const char *text) {
  const char *problem = NULL;
  const Source *source = source_from_bytes(arena, "g.gram", text, strlen(text), &problem);
  const Grammar *grammar = source ? grammar_read(arena, source, diagnostics_new(arena)) : NULL;
  ck_assert_msg(grammar != NULL, "cannot read:\n%s", text);
  return grammar;
}

const Grammar *random_grammar(Arena *arena, uint32_t seed) {
  Random random = {seed};
  return grammar_from_text(arena, random_grammar_text(arena, &random, (GrammarFamily)(seed % FAMILY_COUNT)));
}

const char *random_sentence(Arena *arena, const Analysis *analysis, Random *random) {
  enum { LONGEST_SENTENCE = 14 };
  const Grammar *grammar = analysis->grammar;
  Text text = {.arena = arena};
  IdVector pending = {0};
  VECTOR_PUSH(arena, pending, grammar->start);
  for (unsigned steps = 0; pending.count; steps++) {
    const SymbolId id = VECTOR_POP(pending);
    const Symbol *symbol = &grammar->symbols[id];
    if (steps > 10 * LONGEST_SENTENCE || text.length > LONGEST_SENTENCE || !analysis->productive[id])
      return NULL;
    if (symbol_is_token(grammar, id)) {
      text_add_char(&text, symbol->name[1]);
      continue;
    }
    const bool winds_down = text.length + pending.count > LONGEST_SENTENCE / 2 && random_below(random, 4);
    const Rule *rule =
        &grammar->rules[winds_down ? VECTOR_LAST(symbol->rules)
                                   : symbol->rules.items[random_below(random, symbol->rules.count)]];
    for (uint32_t i = rule->length; i > 0; i--)
      VECTOR_PUSH(arena, pending, rule->body[i - 1].symbol);
  }
  return text_string(&text);
}

const char *damaged_sentence(Arena *arena, const char *sentence, Random *random) {
  const int length = (int)strlen(sentence), cut = (int)random_below(random, (uint32_t)length + 1);
  const int rest = cut < length ? cut + (int)random_below(random, 2) : cut;
  return arena_format(arena, "%.*s%.*s%s", cut, sentence, length ? (int)random_below(random, 2) : 0,
                      sentence + (length ? random_below(random, (uint32_t)length) : 0), sentence + rest);
}
