#include "front/convert/conversion.h"

#include "base/path.h"
#include "front/convert/checksum.h"
#include "front/convert/converters.h"
#include "front/file_reader.h"
#include "front/literal.h"
#include "front/translation.h"

#include <string.h>

static Word name_word(const char *name) {
  return (Word){.kind = WORD_NAME, .text = name, .length = (uint32_t)strlen(name)};
}

const char *claim_name(Builder *builder, const char *wanted, SymbolDraft *symbol) {
  while (find_name(builder, name_word(wanted)))
    wanted = arena_format(builder->arena, "%s_", wanted);
  bind_name(builder, name_word(wanted), symbol);
  return wanted;
}

static Builder read_again(Arena *arena, const Grammar *grammar, const ReaderOptions *options) {
  Diagnostics *unheard = diagnostics_new(arena);
  Syntax *syntax = ARENA_NEW(arena, Syntax);
  *syntax = (Syntax){.arena = arena, .lasting = arena, .is_yacc = grammar->yacc != NULL};
  read_syntax(syntax, grammar->source, unheard);
  return build_grammar(syntax, options, unheard);
}

/* A file that was converted before keeps the name of its original. */
static Rewriting begin_text(Text *text, const Source *source) {
  const Location checksum = checksum_find(source);
  Rewriting rewriting = {text, source, 0};
  if (checksum.end) {
    rewrite_copy_to(&rewriting, checksum.begin);
    rewriting.done = checksum.end + 1;
  } else {
    *text = translation_start(text->arena, source).text;
  }
  text_add_char(text, '\n');
  return rewriting;
}

static const char *as_written(Arena *arena, Location location) {
  return arena_string(arena, location.source->text + location.begin, location.end - location.begin);
}

static void declare_starts(Text *text, const Grammar *grammar, const char *const *spellings) {
  text_add(text, "%start");
  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    const SymbolId start = grammar->starts.items[i];
    text_format(text, " %s",
                spellings ? spellings[start] : as_written(text->arena, grammar->symbols[start].location));
  }
  text_add_char(text, '\n');
}

static void convert_includes(const Builder *builder, Rewriting *rewriting, const char *path) {
  Arena *arena = builder->arena;
  const Source *source = rewriting->source;
  const char *way = path_between(arena, path_folder(arena, path), path_folder(arena, source->path));
  for (uint32_t i = 0; *way && i < builder->syntax->includes.count; i++) {
    const Word word = builder->syntax->includes.items[i].path;
    const char *included = literal_decode(arena, builder->diagnostics, word).bytes;
    if (word.location.source != source || included[0] == '/')
      continue;
    included = arena_format(arena, "%s%s", way, included);
    rewrite_as_word(rewriting, word.location,
                    literal_spell(arena, (Literal){included, (uint32_t)strlen(included)}, '"'));
  }
  rewrite_copy_to(rewriting, source->length);
}

static bool declares_commitment(const Syntax *syntax) {
  for (uint32_t i = 0; i < syntax->declarations.count; i++)
    if (syntax->declarations.items[i]->directive->kind == DIRECTIVE_COMMIT)
      return true;
  return false;
}

Text grammar_convert(Arena *arena, const Grammar *grammar, const ReaderOptions *options, const char *path,
                     Diagnostics *diagnostics) {
  Text text = {.arena = arena};
  if (grammar->translation) {
    Rewriting rewriting = {&text, grammar->translation, 0};
    rewrite_copy_to(&rewriting, grammar->translation->line_starts[1]);
    text_add(&text, options->commits ? "%commit\n" : "");
    rewrite_copy_to(&rewriting, grammar->translation->length);
    return text;
  }
  Builder builder = read_again(arena, grammar, options);
  Rewriting rewriting = begin_text(&text, grammar->source);
  const char **spellings = grammar->is_plain ? plain_spellings(&builder, diagnostics) : NULL;
  if (options->commits && !declares_commitment(builder.syntax))
    text_add(&text, "%commit\n");
  /* The files that a Bison file includes become part of it, so the first rule may change. */
  if (grammar->start != builder.grammar->start || (grammar->yacc && grammar->files.count > 1))
    declare_starts(&text, grammar, spellings);
  if (grammar->yacc)
    convert_bison(&builder, &rewriting, diagnostics);
  else if (grammar->is_plain)
    convert_plain(&builder, spellings, &rewriting);
  else
    convert_includes(&builder, &rewriting, path);
  return text;
}
