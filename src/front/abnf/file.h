/* An ABNF file as it is written, and the passes over it. */
#ifndef FRONT_ABNF_FILE_H
#define FRONT_ABNF_FILE_H

#include "base/key_table.h"
#include "front/translation.h"

typedef enum {
  ABNF_NAME,
  ABNF_STRING, /* in quotes, or values with dots */
  ABNF_RANGE,
  ABNF_PROSE,
  ABNF_REPETITION, /* an option too */
  ABNF_LIST,       /* HTTP's #element */
  ABNF_CONCATENATION,
  ABNF_ALTERNATION,
} AbnfKind;

typedef struct AbnfRule AbnfRule;
typedef struct AbnfElement AbnfElement;

struct AbnfElement {
  AbnfKind kind;
  Location location;
  AbnfRule *rule;      /* that a name stands for */
  IdVector characters; /* of a string, or the ends of a range */
  bool ignores_case;
  bool may_be_head; /* of a name: the rule could end before it */
  bool is_nothing;  /* it is written to match only the empty string, as "" and 0x are */
  Count count;
  VECTOR(AbnfElement *) parts;
};

typedef struct {
  int kind; /* one of the parser's ABNF_TOKEN_ constants, or a character */
  Location location;
  AbnfElement *element; /* of a value, a name or a repeat */
  const char *problem;  /* to report once the parser gets here; or NULL */
} AbnfToken;

/* With = or =/. */
typedef struct {
  AbnfElement *head;
  AbnfElement *body; /* NULL after an error */
  bool adds;
  bool is_dropped; /* it is prose, in place of a rule that the file has too */
} AbnfDefinition;

typedef struct {
  const char *name;
  const char *body; /* in a .gram file: a pattern, where it matches just one character */
} CoreRule;

struct AbnfRule {
  const char *name;     /* as its definition spells it */
  const CoreRule *core; /* whose name it has, if that is built in or defined in capitals */
  IdVector definitions;
  uint32_t main_definition; /* that with =; or NO_ID */
  bool is_used, is_reached;
  bool is_pattern; /* it is written as a %pattern */
};

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  Translation *translation;
  const Source *source;
  Encoding encoding;

  VECTOR(AbnfToken) tokens; /* the last is the end */
  uint32_t next_token;
  VECTOR(Location) open_brackets;
  bool is_skipping; /* the rest of a rule, after an error */
  uint32_t syntax_errors;

  VECTOR(AbnfDefinition) definitions;
  VECTOR(AbnfElement *) uses; /* of names, in order */
  KeyTable names;             /* in small letters */
  VECTOR(AbnfRule *) rules;
  AbnfRule *start;
  bool has_lists;
} AbnfFile;

/* The arguments that print the text at a location with "%.*s". */
#define LOCATION_TEXT(location)                                                                              \
  (int)((location).end - (location).begin), (location).source->text + (location).begin

/* abnf_scanner.l */
void abnf_scan(AbnfFile *file);

/* tokens.c; each takes the text that Flex matched */
void abnf_add_token(AbnfFile *file, int kind, Location match, const char *problem);
void abnf_add_name(AbnfFile *file, Location match);
void abnf_add_string(AbnfFile *file, Location match);
void abnf_add_number(AbnfFile *file, Location match);
void abnf_add_repeat(AbnfFile *file, Location match);
void abnf_add_prose(AbnfFile *file, Location match);
void abnf_add_comment(AbnfFile *file, Location match);
void abnf_add_stray(AbnfFile *file, Location match);

/* stream.c */
void abnf_find_heads(AbnfFile *file);
const AbnfToken *abnf_next_token(AbnfFile *file);
void abnf_report_unexpected(AbnfFile *file);

/* elements.c */
AbnfElement *abnf_element(AbnfFile *file, AbnfKind kind, Location location);
/* Adds a part, and returns the whole. */
AbnfElement *abnf_extend(AbnfFile *file, AbnfElement *whole, AbnfElement *part);
/* What it comes to without the parts that are nothing, and without needless brackets. */
const AbnfElement *abnf_essence(const AbnfElement *element);

/* abnf_parser.y */
void abnf_parse(AbnfFile *file);

/* core.c; each gives NULL where there is none */
const CoreRule *abnf_core_rule(const char *name);
const CoreRule *abnf_core_rule_at(uint32_t index);

/* names.c */
void abnf_resolve_names(AbnfFile *file);
/* NULL where neither the file nor the core has that name, in any case. */
AbnfRule *abnf_find_rule(AbnfFile *file, const char *name);
/* `name` is NULL for the first rule. False after an error. */
bool abnf_find_start(AbnfFile *file, const char *name);

/* prose.c */
void abnf_check_prose(AbnfFile *file);

/* writer.c */
void abnf_write(const AbnfFile *file);

/* element_writer.c */
extern const char abnf_list_comma[];
void abnf_write_body(const AbnfFile *file, const AbnfElement *body);

#endif
