#include "emit/dependencies.h"

#include "base/text.h"

#include <string.h>

/* What takes a backslash differs on the two sides of the colon. */
static const char special_in_target[] = " #:*?[%";
static const char special_in_prerequisite[] = " #:*?[|";

/* Make has no quoting for these characters, and `a(b)` is a member of an archive. */
static bool can_be_named(const char *path) {
  return !strpbrk(path, "\n\r\t;") && !strchr("\\)", path[strlen(path) - 1]);
}

static void add_name(Text *rule, const char *path, const char *special) {
  size_t backslashes = 0;
  for (const char *at = path; *at; at++) {
    /* Backslashes stand for themselves, except before a special character. */
    if (strchr(special, *at))
      for (size_t i = 0; i <= backslashes; i++)
        text_add_char(rule, '\\');
    if (*at == '$')
      text_add(rule, "$$");
    else if (*at == '=')
      text_add(rule, "$(strip =)"); /* bare, it would make the line an assignment */
    else
      text_add_char(rule, *at);
    backslashes = *at == '\\' ? backslashes + 1 : 0;
  }
}

const char *dependencies_add(Output *output, const char *path) {
  Text rule = {.arena = output->arena};
  for (uint32_t i = 0; i < output->files.count; i++) {
    const char *target = output->files.items[i].path;
    if (!can_be_named(target))
      return target;
    text_add(&rule, i ? " " : "");
    add_name(&rule, target, special_in_target);
  }
  text_add(&rule, ":");
  for (uint32_t i = 0; i < output->inputs.count; i++) {
    if (!can_be_named(output->inputs.items[i]))
      return output->inputs.items[i];
    text_add(&rule, i ? " \\\n  " : " ");
    add_name(&rule, output->inputs.items[i], special_in_prerequisite);
  }
  text_add(&rule, "\n");
  /* An empty rule for each included file lets a build go on once that file is gone. */
  for (uint32_t i = 1; i < output->inputs.count; i++) {
    add_name(&rule, output->inputs.items[i], special_in_target);
    text_add(&rule, ":\n");
  }
  output_add(output, path, rule.bytes, rule.length);
  VECTOR_LAST(output->files).lacks_mark = true; /* Ninja reads no comments */
  return NULL;
}
