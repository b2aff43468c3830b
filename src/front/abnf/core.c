/* The rules of RFC 5234, appendix B.1. None uses another, which a file may define otherwise. */
#include "front/abnf/file.h"

#include <strings.h>

static const CoreRule core_rules[] = {
    {"ALPHA", "/[A-Za-z]/"},
    {"BIT", "/[01]/"},
    {"CHAR", "/[\\x01-\\x7F]/"},
    {"CR", "/\\r/"},
    {"CRLF", "'\\r\\n'"},
    {"CTL", "/[\\x00-\\x1F\\x7F]/"},
    {"DIGIT", "/[0-9]/"},
    {"DQUOTE", "/\"/"},
    {"HEXDIG", "/[0-9A-Fa-f]/"},
    {"HTAB", "/\\t/"},
    {"LF", "/\\n/"},
    {"LWSP", "(/[ \\t]/ | '\\r\\n' /[ \\t]/)*"},
    {"OCTET", "/[\\x00-\\xFF]/"},
    {"SP", "/[ ]/"},
    {"VCHAR", "/[!-~]/"},
    {"WSP", "/[ \\t]/"},
};

const CoreRule *abnf_core_rule_at(uint32_t index) {
  return index < COUNT_OF(core_rules) ? &core_rules[index] : NULL;
}

const CoreRule *abnf_core_rule(const char *name) {
  for (size_t i = 0; i < COUNT_OF(core_rules); i++)
    if (strcasecmp(name, core_rules[i].name) == 0)
      return &core_rules[i];
  return NULL;
}
