#include "runtime/command/command.h"

#include <errno.h>
#include <string.h>

typedef struct gramc_job {
  gramc_command *command;
  gramc_parser *parser;
  gramc_memory memory;
  GRAMC_ARRAY(char) text;
  gramc_statistics totals;
  size_t errors_shown; /* of the sentence in hand */
  gramc_exit exit;
} gramc_job;

static void gramc_worsen(gramc_job *job, gramc_exit exit) {
  if (exit > job->exit)
    job->exit = exit;
}

static void gramc_cannot_read(gramc_job *job, const char *cause) {
  job->command->complain(job->command, "cannot read '%s': %s", job->command->whereabouts.path, cause);
  gramc_worsen(job, GRAMC_EXIT_CANNOT_RUN);
}

/* Someone may be typing the input, so an error is shown as soon as its line has come. */
static void gramc_show_errors(gramc_job *job, bool is_last) {
  const gramc_recovery *recovery = &job->parser->recovery;
  for (; job->errors_shown < (is_last ? gramc_error_count(job->parser) : recovery->errors.count);
       job->errors_shown++) {
    if (!is_last && recovery->errors.items[job->errors_shown].excerpt_end)
      return;
    job->command->tell(job->command, gramc_error_at(job->parser, job->errors_shown));
  }
}

static void gramc_conclude(gramc_job *job, gramc_status status) {
  const gramc_command *command = job->command;
  gramc_parser *parser = job->parser;
  if (status == GRAMC_OK && command->inspect)
    status = command->inspect(job->command, parser);
  const gramc_statistics statistics = gramc_statistics_of(parser);
  job->totals.tokens += statistics.tokens;
  job->totals.fallback_tokens += statistics.fallback_tokens;
  if (statistics.peak_bytes > job->totals.peak_bytes)
    job->totals.peak_bytes = statistics.peak_bytes;
  gramc_show_errors(job, true);
  job->errors_shown = 0;
  if (!command->is_quiet)
    command->print(command, parser, status);
  if (status != GRAMC_OK)
    gramc_worsen(job, status == GRAMC_LIMIT || status == GRAMC_OUT_OF_MEMORY ? GRAMC_EXIT_LIMIT
                                                                             : GRAMC_EXIT_REJECTED);
}

/* Reads up to `most` bytes, or up to a line end, which is left out. False at the end, or after an error. */
static bool gramc_read_text(gramc_job *job, FILE *file, size_t most, bool stops_at_line) {
  int byte = 0;
  for (job->text.count = 0; job->text.count < most && (byte = getc(file)) != EOF;) {
    if (stops_at_line && (byte == '\n' || byte == '\r')) {
      if (byte == '\r' && (byte = getc(file)) != '\n' && byte != EOF)
        ungetc(byte, file);
      return true;
    }
    if (!GRAMC_APPEND(&job->memory, job->text, (char)byte)) {
      gramc_cannot_read(job, "out of memory");
      return false;
    }
  }
  return job->text.count && !ferror(file);
}

static gramc_status gramc_parse_text(const gramc_job *job) {
  const gramc_command *command = job->command;
  const gramc_text sentence = {job->text.count ? job->text.items : "", job->text.count};
  job->parser->recovery.lines_before = command->whereabouts.lines_before;
  if (command->parse)
    return command->parse(command, job->parser, sentence);
  if (!command->chunk)
    return gramc_parse(job->parser, sentence.text, sentence.length);
  for (size_t at = 0, length = 0; at < sentence.length; at += length) {
    length = sentence.length - at < command->chunk ? sentence.length - at : command->chunk;
    gramc_feed(job->parser, sentence.text + at, length);
  }
  return gramc_finish(job->parser);
}

static gramc_status gramc_parse_stream(gramc_job *job, FILE *file) {
  if (job->command->parse) {
    gramc_read_text(job, file, SIZE_MAX, false);
    return gramc_parse_text(job);
  }
  job->errors_shown = 0;
  while (job->command->chunk ? gramc_read_text(job, file, job->command->chunk, false) &&
                                   gramc_feed(job->parser, job->text.items, job->text.count) == GRAMC_OK
                             : gramc_feed_from(job->parser, file))
    gramc_show_errors(job, false);
  return gramc_finish(job->parser);
}

static void gramc_parse_path(gramc_job *job, const char *path) {
  const bool is_standard = strcmp(path, "-") == 0;
  gramc_whereabouts *whereabouts = &job->command->whereabouts;
  *whereabouts = (gramc_whereabouts){is_standard ? "<stdin>" : path, 0};
  FILE *file = is_standard ? stdin : fopen(path, "rb");
  if (file && job->command->has_lines) {
    for (; gramc_read_text(job, file, SIZE_MAX, true); whereabouts->lines_before++)
      gramc_conclude(job, gramc_parse_text(job));
  } else if (file) {
    const gramc_status status = gramc_parse_stream(job, file);
    if (!ferror(file))
      gramc_conclude(job, status);
  }
  if (!file || ferror(file))
    gramc_cannot_read(job, strerror(errno));
  if (file && !is_standard)
    fclose(file);
}

static bool gramc_choose_start(const gramc_command *command, gramc_parser *parser) {
  const gramc_tables *tables = command->tables;
  for (uint32_t i = 0; i < tables->start_count; i++)
    if (!command->start || strcmp(tables->names[tables->starts[i].symbol], command->start) == 0)
      return gramc_set_start(parser, (gramc_symbol)tables->starts[i].symbol);
  command->complain(command, "'%s' is not a start symbol; name it in %%start", command->start);
  return false;
}

GRAMC_INTERNAL gramc_exit gramc_run_command(gramc_command *command, const char *const *paths, size_t count) {
  command->options.recover = true;
  command->options.build_tree = !command->is_quiet || command->inspect;
  gramc_job job = {.command = command,
                   .parser = gramc_create(command->tables, &command->options),
                   .memory = {.limit = SIZE_MAX}};
  if (!job.parser) {
    command->complain(command, "out of memory");
    return GRAMC_EXIT_LIMIT;
  }
  job.parser->keeps_result = true;
#if GRAMC_HAS_DFA
  job.parser->drops_repaired_tree = command->print == gramc_print_as_tree;
#endif
  job.parser->machine.keeps_all_nodes = command->keeps_all_nodes;
  if (!gramc_choose_start(command, job.parser))
    gramc_worsen(&job, GRAMC_EXIT_CANNOT_RUN);
  else
    for (size_t i = 0; i < count || !i; i++)
      gramc_parse_path(&job, count ? paths[i] : "-");
  if (command->has_statistics)
    fprintf(stderr, "tokens=%.0f earley_tokens=%.0f peak_bytes=%.0f\n", (double)job.totals.tokens,
            (double)job.totals.fallback_tokens, (double)job.totals.peak_bytes);
  GRAMC_RELEASE(&job.memory, job.text);
  gramc_free(job.parser);
  return job.exit;
}
