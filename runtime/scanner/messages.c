/* The words for lexical errors. */
#include "runtime/scanner/parts.h"

#include <stdio.h>

enum { GRAMC_CHARACTER_NAME_SIZE = 32 };

/* Only visible ASCII is quoted: the message must be safe to print on any terminal. */
static void gramc_name_character(const gramc_lexical_fault *fault, char name[GRAMC_CHARACTER_NAME_SIZE]) {
  const unsigned long code = fault->character;
  const char *word = code == ' '                    ? "space"
                     : code == '\t'                 ? "tab"
                     : code == '\n' || code == '\r' ? "line end"
                                                    : NULL;
  if (word)
    snprintf(name, GRAMC_CHARACTER_NAME_SIZE, "%s", word);
  else if (fault->cause == GRAMC_CAUSE_BYTE)
    snprintf(name, GRAMC_CHARACTER_NAME_SIZE, "byte 0x%02lX", code);
  else if (code > ' ' && code <= '~')
    snprintf(name, GRAMC_CHARACTER_NAME_SIZE, code == '\'' ? "character \"%c\"" : "character '%c'",
             (int)code);
  else
    snprintf(name, GRAMC_CHARACTER_NAME_SIZE, "character U+%04lX", code);
}

GRAMC_INTERNAL bool gramc_suggests_utf16(const gramc_lexical_fault *fault) {
  return fault->cause == GRAMC_CAUSE_UTF16 ||
         (fault->cause == GRAMC_CAUSE_CHARACTER && !fault->character && fault->offset < 2);
}

static int gramc_describe_character(const gramc_lexical_fault *fault, const char *token_name, char *buffer,
                                    size_t size) {
  char name[GRAMC_CHARACTER_NAME_SIZE];
  gramc_name_character(fault, name);
  if (fault->cause == GRAMC_CAUSE_BLANK)
    return snprintf(buffer, size,
                    "unexpected %s; nothing is skipped unless the grammar declares it with %%skip", name);
  if (gramc_suggests_utf16(fault))
    return snprintf(buffer, size, "unexpected %s; if the input is UTF-16, convert it to UTF-8", name);
  if (!fault->offset && fault->cause == GRAMC_CAUSE_BYTE && fault->character == 0xEF)
    return snprintf(buffer, size, "unexpected %s; if that starts a byte-order mark, remove it", name);
  if (!fault->is_inside || !token_name)
    return snprintf(buffer, size, "unexpected %s", name);
  if (fault->character == '\n' || fault->character == '\r')
    return snprintf(buffer, size, "unterminated %s at the end of the line", token_name);
  return snprintf(buffer, size, "unexpected %s in %s", name, token_name);
}

static const char *gramc_word_guard(gramc_lexical_cause cause) {
  if (cause == GRAMC_CAUSE_GUARD)
    return "its guard forbids here";
  return cause == GRAMC_CAUSE_MID_LINE ? "stands only at the start of a line"
                                       : "cannot stand before what follows it";
}

GRAMC_INTERNAL size_t gramc_describe_lexical_fault(const gramc_lexical_fault *fault, const char *token_name,
                                                   char *buffer, size_t size) {
  int length = 0;
  if (fault->cause == GRAMC_CAUSE_ILL_FORMED)
    length = snprintf(buffer, size, "the input is not UTF-8: ill-formed sequence at byte 0x%02lX",
                      (unsigned long)fault->character);
  else if (fault->cause == GRAMC_CAUSE_LONE_RETURN)
    length = snprintf(buffer, size, "unexpected carriage return with no line feed behind it");
  else if (fault->cause == GRAMC_CAUSE_UTF16)
    length = snprintf(buffer, size, "the input starts with a UTF-16 byte-order mark; convert it to UTF-8");
  else if (GRAMC_HAS_INDENTATION && fault->cause == GRAMC_CAUSE_NO_LEVEL)
    length = snprintf(buffer, size, "the indentation of this line matches no open level");
  else if (GRAMC_HAS_INDENTATION && fault->cause == GRAMC_CAUSE_MIXED_LEVEL)
    length = snprintf(buffer, size,
                      "the indentation of this line mixes tabs and spaces unlike that of the lines before");
  else if (gramc_is_forbidden(fault))
    length = snprintf(buffer, size, "which %s", gramc_word_guard(fault->cause));
  else if (GRAMC_HAS_MORE && fault->cause == GRAMC_CAUSE_NO_MORE)
    length = snprintf(buffer, size, "unterminated text at the end of the input");
  else if (fault->cause == GRAMC_CAUSE_OPEN_MODE && token_name)
    length = snprintf(buffer, size, "this %s is never closed", token_name);
  else if (fault->cause == GRAMC_CAUSE_OPEN_MODE || fault->cause == GRAMC_CAUSE_END)
    length = snprintf(buffer, size, "unterminated %s at the end of the input",
                      token_name ? token_name : "comment");
  else
    length = gramc_describe_character(fault, token_name, buffer, size);
  return length < 0 ? 0 : (size_t)length;
}
