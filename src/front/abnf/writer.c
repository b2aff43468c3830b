/* An ABNF file as a .gram file. A core rule of one character is a %pattern, and any other is %inline. */
#include "base/ascii.h"
#include "front/abnf/file.h"
#include "front/gram_spelling.h"

static bool is_built_in(const AbnfRule *rule) {
  return rule->core && rule->main_definition == NO_ID;
}

static bool is_one_character(const AbnfElement *written) {
  const AbnfElement *element = abnf_essence(written);
  if (element->kind == ABNF_NAME)
    return element->rule->is_pattern;
  bool are_all = element->kind == ABNF_ALTERNATION;
  for (uint32_t i = 0; are_all && i < element->parts.count; i++)
    are_all = is_one_character(element->parts.items[i]);
  return are_all || element->kind == ABNF_RANGE ||
         (element->kind == ABNF_STRING && element->characters.count == 1);
}

static bool can_be_pattern(const AbnfFile *file, const AbnfRule *rule) {
  if (!rule->core || rule == file->start)
    return false;
  for (uint32_t i = 0; i < rule->definitions.count; i++)
    if (file->definitions.items[rule->definitions.items[i]].adds)
      return false;
  return is_built_in(rule) ? rule->core->body[0] == '/'
                           : is_one_character(file->definitions.items[rule->main_definition].body);
}

/* A file may build one core rule of others. */
static void find_patterns(const AbnfFile *file) {
  for (bool has_found = true; has_found;) {
    has_found = false;
    for (uint32_t i = 0; i < file->rules.count; i++)
      if (!file->rules.items[i]->is_pattern && can_be_pattern(file, file->rules.items[i]))
        has_found = file->rules.items[i]->is_pattern = true;
  }
}

/* Adds the rules that it names to `pattern`, and its other characters to `set`. */
static void gather_characters(const AbnfElement *written, Text *pattern, CharacterSet *set) {
  const AbnfElement *element = abnf_essence(written);
  Arena *arena = pattern->arena;
  for (uint32_t i = 0; i < element->parts.count; i++)
    gather_characters(element->parts.items[i], pattern, set);
  if (element->kind == ABNF_NAME)
    text_format(pattern, "%s{%s}", pattern->length ? "|" : "", element->rule->name);
  if (element->characters.count)
    character_set_add(
        arena, set, character_set_of(arena, element->characters.items[0], VECTOR_LAST(element->characters)));
  if (element->ignores_case)
    character_set_add(arena, set,
                      character_set_of(arena, element->characters.items[0] ^ CASE_BIT,
                                       element->characters.items[0] ^ CASE_BIT));
}

static void write_own_pattern(const AbnfFile *file, const AbnfDefinition *definition) {
  Text pattern = {.arena = file->arena};
  CharacterSet set = {0};
  gather_characters(definition->body, &pattern, &set);
  character_set_normalize(&set);
  if (set.count) {
    text_add(&pattern, pattern.length ? "|[" : "[");
    spell_class_members(&pattern, set);
    text_add_char(&pattern, ']');
  }
  translation_word(file->translation, definition->head->location, "%%pattern %s /%s/",
                   definition->head->rule->name, text_string(&pattern));
}

static void write_definition(const AbnfFile *file, const AbnfDefinition *definition) {
  const AbnfRule *rule = definition->head->rule;
  const Location head = definition->head->location;
  translation_line(file->translation, head, 0);
  if (definition->is_dropped)
    return;
  if (rule->is_pattern) {
    write_own_pattern(file, definition);
    return;
  }
  translation_word(file->translation, head, "%s :", rule->name);
  abnf_write_body(file, definition->body);
  translation_join(file->translation, (Location){0}, " ;");
}

static void write_line(const AbnfFile *file, const char *text) {
  translation_line(file->translation, (Location){0}, 0);
  translation_word(file->translation, (Location){file->source, 0, 0}, "%s", text);
}

static bool is_wanted(const AbnfRule *rule) {
  return rule->core && (rule->is_used || rule->definitions.count);
}

static void write_declarations(const AbnfFile *file) {
  Text inlined = {.arena = file->arena};
  for (uint32_t i = 0; i < file->rules.count; i++)
    if (is_wanted(file->rules.items[i]) && !file->rules.items[i]->is_pattern)
      text_format(&inlined, " %s", file->rules.items[i]->name);
  if (file->has_lists)
    text_format(&inlined, " %s", abnf_list_comma);
  write_line(file, "%characters");
  if (file->encoding == ENCODING_BYTES)
    write_line(file, "%encoding bytes");
  write_line(file, "%ordered");
  write_line(file, arena_format(file->arena, "%%start %s", file->start->name));
  if (inlined.length)
    write_line(file, arena_format(file->arena, "%%inline%s", text_string(&inlined)));
}

/* A core rule's own alternative comes before any that the file adds. */
typedef enum { AMONG_DECLARATIONS, BEFORE_RULES, AFTER_RULES } Section;

static Section section_of(const AbnfRule *rule) {
  return rule->is_pattern ? AMONG_DECLARATIONS : rule->definitions.count ? BEFORE_RULES : AFTER_RULES;
}

static void write_own_rule(const AbnfFile *file, const char *name, const char *body) {
  translation_blank_line(file->translation);
  write_line(file, arena_format(file->arena, "%s : %s ;", name, body));
}

static void write_built_in(const AbnfFile *file, Section section) {
  for (uint32_t i = 0; i < file->rules.count; i++) {
    const AbnfRule *rule = file->rules.items[i];
    if (!is_wanted(rule) || !is_built_in(rule) || section_of(rule) != section)
      continue;
    if (section == AMONG_DECLARATIONS)
      write_line(file, arena_format(file->arena, "%%pattern %s %s", rule->name, rule->core->body));
    else
      write_own_rule(file, rule->name, rule->core->body);
  }
}

void abnf_write(const AbnfFile *file) {
  find_patterns(file);
  write_declarations(file);
  write_built_in(file, AMONG_DECLARATIONS);
  write_line(file, "%%");
  write_built_in(file, BEFORE_RULES);
  for (uint32_t i = 0; i < file->definitions.count; i++)
    write_definition(file, &file->definitions.items[i]);
  translation_write_comments(file->translation, (Location){0});
  write_built_in(file, AFTER_RULES);
  if (file->has_lists)
    write_own_rule(file, abnf_list_comma, "/[ \\t]/* ',' /[ \\t,]/*");
}
