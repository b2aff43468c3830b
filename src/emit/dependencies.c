#include "emit/dependencies.h"

#include "base/text.h"

#include <glob.h>
#include <string.h>

/* In make, what takes a backslash differs on the two sides of the colon. */
static const char special_in_target[] = " #:%";
static const char special_in_prerequisite[] = " #:|";
static const char wildcards[] = "*?[";

/* Ninja ends a name at each of these, and has no quoting for them. */
static const char unknown_to_ninja[] = "*<>^`|";
static const char unknown_before_ninja_1_13[] = "\"&'?";

/* No file has this name, so a parser that needs it is written too often, but never left stale. */
#define NEVER_THERE "gramc-cannot-name-a-file-here"
/* After a name, this changes nothing for a recent Ninja. An older one stops at the &, and misses a file. */
static const char detour[] = "/" NEVER_THERE "&/..";

/* Make has no quoting for these characters, or for a last blank, and `a(b)` is a member of an archive. */
static bool can_be_named(const char *path) {
  return !strpbrk(path, "\n\r\t;") && !strchr(" \\)", path[strlen(path) - 1]);
}

static const char *unfit_name(const Output *output) {
  for (uint32_t i = 0; i < output->files.count; i++)
    if (!can_be_named(output->files.items[i].path))
      return output->files.items[i].path;
  for (uint32_t i = 0; i < output->inputs.count; i++)
    if (!can_be_named(output->inputs.items[i]))
      return output->inputs.items[i];
  return NULL;
}

/* Puts a backslash before each special character. Other backslashes stand for themselves, except there. */
static const char *escaped(Arena *arena, const char *name, const char *special) {
  Text text = {.arena = arena};
  size_t backslashes = 0;
  for (const char *at = name; *at; at++) {
    if (strchr(special, *at))
      for (size_t i = 0; i <= backslashes; i++)
        text_add_char(&text, '\\');
    text_add_char(&text, *at);
    backslashes = *at == '\\' ? backslashes + 1 : 0;
  }
  return text_string(&text);
}

static const char *replaced(Arena *arena, const char *name, char character, const char *replacement) {
  Text text = {.arena = arena};
  for (const char *at = name; *at; at++)
    if (*at == character)
      text_add(&text, replacement);
    else
      text_add_char(&text, *at);
  return text_string(&text);
}

/* Make globs a name that has a wildcard, and each backslash in such a name quotes. */
static const char *as_pattern(Arena *arena, const char *path) {
  if (!strpbrk(path, wildcards))
    return path;
  Text text = {.arena = arena};
  for (const char *at = path; *at; at++)
    text_format(&text, *at == '\\' || strchr(wildcards, *at) ? "\\%c" : "%c", *at);
  return text_string(&text);
}

static const char *name_for_make(Arena *arena, const char *path, const char *special) {
  const char *name = replaced(arena, escaped(arena, as_pattern(arena, path), special), '$', "$$");
  return replaced(arena, name, '=', "$(strip =)"); /* bare, it would make the line an assignment */
}

static const char *name_for_ninja(Arena *arena, const char *path) {
  return replaced(arena, replaced(arena, escaped(arena, path, " "), '#', "\\#"), '$', "$$");
}

static void add_make_rule(Text *rule, const Output *output, bool is_translated, const char *colon) {
  for (uint32_t i = 0; i < output->files.count; i++)
    text_format(rule, "%s%s", i ? " " : "",
                name_for_make(rule->arena, output->files.items[i].path, special_in_target));
  text_add(rule, output->inputs.count ? colon : ":");
  for (uint32_t i = 0; i < output->inputs.count; i++)
    text_format(rule, "%s%s", i ? " \\\n  " : "",
                name_for_make(rule->arena, output->inputs.items[i], special_in_prerequisite));
  text_add(rule, "\n");
  /* An empty rule for each included file lets a build go on once that file is gone. A grammar in another
     notation may go too, once it has been converted. */
  for (uint32_t i = is_translated ? 0 : 1; i < output->inputs.count; i++) {
    const char *name = name_for_make(rule->arena, output->inputs.items[i], special_in_target);
    text_format(rule, string_ends_with(name, "&") ? "%s :\n" : "%s:\n", name); /* `&:` groups targets */
  }
}

/* Ninja would take a last colon for the rule's, and a backslash before `$` or `:` for quoting. */
static bool is_beyond_ninja(const char *path) {
  return strpbrk(path, unknown_to_ninja) || string_ends_with(path, ":") || strstr(path, "\\$") ||
         strstr(path, "\\:");
}

/* As a pattern, `a[x]` finds `ax` and not itself. */
static bool globs_to_another_file(const char *path) {
  glob_t found = {0};
  const bool does = strpbrk(path, wildcards) && glob(path, 0, NULL, &found) == 0 &&
                    (found.gl_pathc > 1 || strcmp(found.gl_pathv[0], path) != 0);
  globfree(&found);
  return does;
}

static bool needs_recent_tool(BuildTool tool, const char *path) {
  return tool != BUILD_TOOL_CMAKE_MAKE && (strpbrk(path, unknown_before_ninja_1_13) ||
                                           (tool == BUILD_TOOL_CMAKE_NINJA && strpbrk(path, "#$")));
}

/* CMake turns a backslash into a slash, and hands the rest on with too little quoting. */
static bool is_beyond(BuildTool tool, const char *path) {
  if (tool == BUILD_TOOL_CMAKE_MAKE)
    return strpbrk(path, "\\:|") || string_ends_with(path, "&") || globs_to_another_file(path);
  /* It also drops the detour, and without its last character a name may well be another file's. */
  if (tool == BUILD_TOOL_CMAKE_NINJA &&
      (strchr(path, '\\') || needs_recent_tool(tool, path + strlen(path) - 1)))
    return true;
  return is_beyond_ninja(path);
}

/* CMake reads this spelling too. It has one target, since Ninja refuses any that was not declared to it. */
static void add_ninja_rule(Text *rule, const Output *output, BuildTool tool) {
  text_format(rule, "%s:", name_for_ninja(rule->arena, output->files.items[0].path));
  for (uint32_t i = 0; i < output->inputs.count; i++) {
    const char *path = output->inputs.items[i], *name = name_for_ninja(rule->arena, path);
    if (is_beyond(tool, path))
      text_add(rule, " " NEVER_THERE);
    else
      text_format(rule, " %s%s", name, needs_recent_tool(tool, path) ? detour : "");
  }
  text_add(rule, "\n");
}

static bool ninja_misreads_make_rule(const Output *output) {
  for (uint32_t i = 0; i < output->inputs.count; i++)
    if (is_beyond_ninja(output->inputs.items[i]) || strpbrk(output->inputs.items[i], "=[?\\"))
      return true;
  return false;
}

/* No spelling of `=` or `[` is right for both tools, so there each gets a rule that the other passes over.
   Ninja knows no comments, and sees a colon only before a blank; `deps = gcc` has it ignore all targets. */
static void add_rule_for_make_and_ninja(Text *rule, const Output *output, bool is_translated) {
  if (!ninja_misreads_make_rule(output)) {
    add_make_rule(rule, output, is_translated, ": ");
    return;
  }
  text_add(rule, "# Make reads the rules, and Ninja the last line.\n");
  add_make_rule(rule, output, is_translated, ":");
  text_add(rule, "# ");
  add_ninja_rule(rule, output, BUILD_TOOL_NINJA);
}

static void note_if_misread(Diagnostics *diagnostics, BuildTool tool, const char *path) {
  if (is_beyond(tool, path) || needs_recent_tool(tool, path))
    report_note(diagnostics, (Location){0},
                "%s cannot read the name '%s' in a rule, and may write the parser in every build",
                is_beyond(tool, path) ? "this build tool" : "an older build tool", path);
}

const char *dependencies_add(Output *output, const char *path, BuildTool tool, bool is_translated,
                             Diagnostics *diagnostics) {
  const char *unfit = unfit_name(output);
  if (unfit)
    return unfit;
  Text rule = {.arena = output->arena};
  if (tool == BUILD_TOOL_MAKE) {
    add_rule_for_make_and_ninja(&rule, output, is_translated);
  } else {
    add_ninja_rule(&rule, output, tool);
    note_if_misread(diagnostics, tool, output->files.items[0].path);
    for (uint32_t i = 0; i < output->inputs.count; i++)
      note_if_misread(diagnostics, tool, output->inputs.items[i]);
  }
  output_add(output, path, rule.bytes, rule.length);
  VECTOR_LAST(output->files).objection = NULL; /* it has no mark, as Ninja reads no comments */
  return NULL;
}
