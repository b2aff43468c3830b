/* One .g4 file as it is written, less its target code. Lexer rules and parser rules have one form here. */
#ifndef FRONT_ANTLR_ANTLR_SYNTAX_H
#define FRONT_ANTLR_ANTLR_SYNTAX_H

#include "front/reader.h"
#include "front/syntax.h"
#include "front/translation.h"

typedef enum {
  ANTLR_NAME,
  ANTLR_LITERAL,
  ANTLR_RANGE, /* 'a'..'z' */
  ANTLR_SET,   /* [a-z] */
  ANTLR_ANY,
  ANTLR_NOT, /* its alternatives are the members */
  ANTLR_BLOCK,
} AntlrKind;

typedef struct AntlrElement AntlrElement;
typedef struct AntlrAlternative AntlrAlternative;
typedef VECTOR(AntlrElement *) AntlrElements;
typedef VECTOR(AntlrAlternative *) AntlrAlternatives;

/* `name = value` among options, or `name(value)` among lexer commands. The value may be absent. */
typedef struct {
  Word name, value;
} AntlrSetting;

typedef VECTOR(AntlrSetting) AntlrSettings;
typedef VECTOR(Word) Words;

struct AntlrElement {
  AntlrKind kind;
  Word word, last; /* without quotes or brackets; only a range has a last */
  AntlrAlternatives alternatives;
  Word suffix, label; /* such as `*?`, and the x of `x=` or `x+=` */
  Location location;  /* without either */
};

struct AntlrAlternative {
  AntlrElements elements;
  AntlrSettings options, commands;
  Word label;
  Location opener; /* the colon, bar or parenthesis before it */
};

typedef struct {
  Word name, mode; /* the mode is absent for the default one */
  bool is_fragment;
  AntlrSettings options;
  AntlrAlternatives alternatives;
  Location start, end; /* its first word, and its semicolon */
} AntlrRule;

typedef VECTOR(const AntlrRule *) AntlrRules;
typedef enum { ANTLR_COMBINED, ANTLR_LEXER, ANTLR_PARSER } AntlrFileKind;

typedef struct {
  const Source *source;
  AntlrFileKind kind;
  Word name;
  AntlrSettings options;
  Words imports, tokens, channels, modes;
  AntlrRules rules;
  VECTOR(Comment) comments;
} AntlrFile;

/* What the scanner and the parser share. */
typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  const ReaderOptions *options;
  AntlrFile *file;
  void *flex;
  Location token, opener; /* the last match, and the start of the code or the arguments in hand */
  uint32_t code_depth, block_depth;
  AntlrRule *rule; /* in hand */
  Word mode;
  bool has_dropped_code, has_given_up;
} AntlrReader;

/* Returns NULL after reporting faults of syntax. */
const AntlrFile *antlr_file_read(Arena *arena, const Source *source, const ReaderOptions *options,
                                 Diagnostics *diagnostics);

/* Whether it starts with a capital. */
bool antlr_names_token(Word name);
/* The value of the last one with this name; absent where there is none. */
Word antlr_setting(AntlrSettings settings, const char *name);

/* Its suffix with no blanks in it; or "". */
const char *antlr_suffix(const AntlrElement *element);

/* For the parser. */
AntlrElement *antlr_element(AntlrReader *reader, AntlrKind kind, Word word);
AntlrAlternatives antlr_add_alternative(AntlrReader *reader, AntlrAlternatives list,
                                        AntlrAlternative *alternative, Location opener);
AntlrElement *antlr_negation(AntlrReader *reader, AntlrElement *operand, Location whole);
void antlr_drop_code(AntlrReader *reader, Location location);
void antlr_meet_predicate(AntlrReader *reader, Word code, Location whole);

#endif
