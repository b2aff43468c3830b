/* The options of the `main` that --main adds to a parser. */
#include "runtime/command/command.h"

#include <string.h>

static const char gramc_help[] = "Parses each FILE, or standard input, and runs the grammar's actions.\n"
                                 "\n"
                                 "  --print=tree|json  the form of each result\n"
                                 "  --quiet            print no result, and build no tree\n"
                                 "  --lines            parse each line as a sentence of its own\n"
                                 "  --chunk=N          feed the input N bytes at a time\n"
                                 "  --start=NAME       start at this symbol of %start\n"
                                 "  --keep-skipped     keep skipped text, such as comments, in the tree\n"
                                 "  --max-depth=N, --max-memory=N, --max-errors=N, --max-work=N\n"
                                 "                     change a limit\n"
                                 "  --stats            end standard error with counts of tokens and memory\n";

/* What follows the option's name, or NULL where the word is another option. */
static const char *gramc_option_value(const char *word, const char *name) {
  return strncmp(word, name, strlen(name)) == 0 ? word + strlen(name) : NULL;
}

static bool gramc_read_size(const char *word, const char *name, size_t *size) {
  const char *digit = gramc_option_value(word, name);
  size_t value = 0;
  for (; digit && *digit >= '0' && *digit <= '9' && value < SIZE_MAX / 10 - 1; digit++)
    value = value * 10 + (size_t)(*digit - '0');
  if (!value || *digit)
    return false;
  *size = value;
  return true;
}

static bool gramc_read_flag(const char *word, const char *name, bool *flag) {
  const bool matches = strcmp(word, name) == 0;
  *flag |= matches;
  return matches;
}

static bool gramc_read_option(gramc_command *command, const char *word) {
  gramc_options *options = &command->options;
  size_t work = 0;
  if (strcmp(word, "--print=tree") == 0)
    command->print = gramc_print_as_tree;
  else if (strcmp(word, "--print=json") == 0)
    command->print = gramc_print_as_json;
  else if (gramc_option_value(word, "--start="))
    command->start = gramc_option_value(word, "--start=");
  else if (gramc_read_size(word, "--max-work=", &work))
    options->max_work = work;
  else
    return gramc_read_flag(word, "--quiet", &command->is_quiet) ||
           gramc_read_flag(word, "--lines", &command->has_lines) ||
           gramc_read_flag(word, "--stats", &command->has_statistics) ||
           gramc_read_flag(word, "--keep-skipped", &options->keep_skipped) ||
           gramc_read_size(word, "--chunk=", &command->chunk) ||
           gramc_read_size(word, "--max-depth=", &options->max_depth) ||
           gramc_read_size(word, "--max-memory=", &options->max_memory) ||
           gramc_read_size(word, "--max-errors=", &options->max_errors);
  return true;
}

GRAMC_INTERNAL int gramc_main(const gramc_tables *tables, int count, char **words) {
  gramc_command command = {.tables = tables,
                           .program = count ? words[0] : "parser",
                           .print = gramc_print_as_tree,
                           .tell = gramc_print_error,
                           .complain = gramc_print_complaint};
  size_t path_count = 0;
  bool takes_options = true;
  for (int i = 1; i < count; i++) {
    if (!takes_options || words[i][0] != '-' || !words[i][1]) {
      words[path_count++] = words[i];
    } else if (strcmp(words[i], "--") == 0) {
      takes_options = false;
    } else if (strcmp(words[i], "--help") == 0) {
      printf("Usage: %s [OPTION]... [FILE]...\n%s", command.program, gramc_help);
      return GRAMC_EXIT_SUCCESS;
    } else if (!gramc_read_option(&command, words[i])) {
      gramc_print_complaint(&command, "cannot use the option '%s'; try --help", words[i]);
      return GRAMC_EXIT_CANNOT_RUN;
    }
  }
  const gramc_exit status = gramc_run_command(&command, (const char *const *)words, path_count);
  if (fflush(stdout) == 0 && !ferror(stdout))
    return (int)status;
  gramc_print_complaint(&command, "cannot write the results");
  return GRAMC_EXIT_CANNOT_RUN;
}
