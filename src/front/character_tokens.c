/* %characters: a token for each set of characters that the grammar treats alike. */
#include "base/ascii.h"
#include "front/builder.h"
#include "front/gram_spelling.h"
#include "front/literal.h"
#include "grammar/pattern.h"

#include <string.h>
#include <unictype.h>

enum { LONGEST_CLASS_NAME = 40, BYTE_ORDER_MARK = 0xFEFF };

static bool is_one_character(CharacterSet set) {
  return set.count == 1 && set.items[0].first == set.items[0].last;
}

static bool is_one_letter(CharacterSet set) {
  return set.count == 2 && is_ascii_letter(set.items[0].first) && set.items[0].last == set.items[0].first &&
         set.items[1].first == (set.items[0].first | CASE_BIT) && set.items[1].last == set.items[1].first;
}

static Literal encode(Builder *builder, uint32_t character) {
  Text text = {.arena = builder->scratch};
  if (builder->grammar->lexicon.encoding == ENCODING_BYTES)
    text_add_char(&text, (char)character);
  else
    text_add_code_point(&text, character);
  return (Literal){text_string(&text), (uint32_t)text.length};
}

static const char *quote_character(Builder *builder, uint32_t character) {
  const Encoding encoding = builder->grammar->lexicon.encoding;
  const bool is_visible = encoding == ENCODING_UTF8 && uc_is_graph(character) &&
                          !uc_is_property_default_ignorable_code_point(character);
  return is_visible ? literal_spell(builder->arena, encode(builder, character), '\'')
                    : spell_quoted(builder->arena, (IdVector){&character, 1, 1}, encoding);
}

static const char *class_name(Builder *builder, CharacterSet set) {
  Text name = {.arena = builder->scratch};
  if (is_one_character(set))
    return quote_character(builder, set.items[0].first);
  if (is_one_letter(set))
    return arena_format(builder->arena, "%si", quote_character(builder, set.items[1].first));
  spell_pattern_set(&name, set, builder->grammar->lexicon.encoding);
  return arena_format(builder->arena, name.length > LONGEST_CLASS_NAME ? "%.*s...]" : "%.*s",
                      LONGEST_CLASS_NAME, text_string(&name));
}

/* Lets a declaration name it by a literal. */
static void bind_character(Builder *builder, SymbolDraft *token, CharacterSet set) {
  const uint32_t last = VECTOR_LAST(set).last;
  if (is_one_character(set))
    bind_literal(builder, (Word){.kind = WORD_STRING}, encode(builder, last), token);
  if (is_one_letter(set) || (is_one_character(set) && !is_ascii_letter(last)))
    bind_literal(builder, (Word){.kind = WORD_STRING, .ignores_case = true}, encode(builder, last), token);
}

/* Under --tokens, blanks part the names. */
static const char *without_blank(Arena *arena, const char *name) {
  const char *blank = strchr(name, ' ');
  return blank ? arena_format(arena, "%.*s\\x20%s", (int)(blank - name), name, blank + 1) : name;
}

static SymbolId add_token(Builder *builder, CharacterSet set) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  SymbolDraft *token = add_symbol(builder, class_name(builder, set), SYMBOL_TOKEN, (Location){0});
  if (!set.count)
    return token->id;
  if (is_one_letter(set))
    token->symbol.display = quote_character(builder, set.items[1].first);
  else if (!is_one_character(set))
    token->symbol.name = without_blank(builder->arena, token->symbol.name);
  Lexeme lexeme = {.token = token->id, .pattern = pattern_of_set(builder->arena, set)};
  VECTOR_PUSH(builder->arena, lexeme.modes, MAIN_MODE);
  VECTOR_PUSH(builder->arena, lexicon->lexemes, lexeme);
  bind_character(builder, token, set);
  return token->id;
}

/* A token stands where a rule first has it. */
static void locate_tokens(Builder *builder) {
  const Lexicon *lexicon = &builder->grammar->lexicon;
  for (uint32_t i = builder->syntax->uses.count; i--;) {
    const Element *element = builder->syntax->uses.items[i];
    for (uint32_t j = 0; j < element->classes.count; j++) {
      const IdVector tokens = builder->classes[element->classes.items[j]].tokens;
      for (uint32_t k = 0; k < tokens.count; k++)
        builder->symbols.items[tokens.items[k]]->symbol.location = element->word.location;
    }
  }
  for (Lexeme *lexeme = lexicon->lexemes.items; lexeme && lexeme <= &VECTOR_LAST(lexicon->lexemes); lexeme++)
    lexeme->location = builder->symbols.items[lexeme->token]->symbol.location;
}

void add_character_tokens(Builder *builder, CharacterSets classes) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  const Alphabet alphabet = alphabet_split(builder->arena, classes);
  VECTOR_PUSH(builder->arena, lexicon->modes, (LexerMode){.name = "main"});
  for (uint32_t i = 0; i < alphabet.blocks.count; i++)
    add_token(builder, alphabet.blocks.items[i]);
  builder->classes = ARENA_ARRAY(builder->scratch, CharacterClass, classes.count);
  for (uint32_t i = 0; i < classes.count; i++) {
    const CharacterSet set = classes.items[i];
    CharacterClass *class = &builder->classes[i];
    class->name = class_name(builder, set);
    for (uint32_t j = 0; j < alphabet.of_class[i].count; j++)
      VECTOR_PUSH(builder->scratch, class->tokens, FIRST_USER_TOKEN + alphabet.of_class[i].items[j]);
    if (!set.count)
      VECTOR_PUSH(builder->scratch, class->tokens, add_token(builder, set));
    lexicon->reads_mark |= is_one_character(set) && set.items[0].first == BYTE_ORDER_MARK;
  }
  locate_tokens(builder);
}

void finish_character_tokens(Builder *builder) {
  Lexicon *lexicon = &builder->grammar->lexicon;
  CharacterSet *sets = ARENA_ARRAY(builder->arena, CharacterSet, builder->grammar->token_count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    sets[lexicon->lexemes.items[i].token] = lexicon->lexemes.items[i].pattern->set;
  lexicon->characters = sets;
}
