#include "base/output.h"
#include "base/temporary.h"
#include "base/text.h"
#include "tests/unit/harness.h"

#include <dirent.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define OLD "/* " OUTPUT_MARK " */ old"
#define NEW "/* " OUTPUT_MARK " */ new"

static char folder[] = "/tmp/gramc-output-XXXXXX";

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static void remove_folder(void) {
  nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

static void put(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  ck_assert_ptr_nonnull(file);
  fputs(text, file);
  fclose(file);
}

static const char *get(const char *path) {
  char *text = arena_allocate(test_arena(), sizeof NEW + 1, 1);
  FILE *file = fopen(path, "r");
  ck_assert_ptr_nonnull(file);
  ck_assert_uint_lt(fread(text, 1, sizeof NEW, file), sizeof NEW);
  fclose(file);
  return text;
}

/* Enters a new folder that holds only a.c, and plans to replace that. */
static Output start(void) {
  ck_assert(mkdtemp(folder) && chdir(folder) == 0 && atexit(remove_folder) == 0);
  put("a.c", OLD);
  Output output = {.arena = test_arena()};
  output_add(&output, "a.c", NEW, strlen(NEW));
  return output;
}

static void assert_untouched(unsigned files) {
  DIR *entries = opendir(".");
  unsigned count = 0;
  while (readdir(entries))
    count++;
  closedir(entries);
  ck_assert_uint_eq(count, files + 2);
  ck_assert_str_eq(get("a.c"), OLD);
}

static unsigned mode_of(const char *path) {
  struct stat status;
  ck_assert_int_eq(stat(path, &status), 0);
  return status.st_mode & 0777;
}

TEST(old_files_keep_their_modes_and_new_ones_obey_the_umask) {
  Output output = start();
  chmod("a.c", 0604);
  umask(027);
  output_add(&output, "a.h", NEW, strlen(NEW));
  ck_assert_pstr_eq(output_commit(&output), NULL);
  ck_assert_str_eq(get("a.c"), NEW);
  ck_assert_str_eq(get("a.h"), NEW);
  ck_assert_uint_eq(mode_of("a.c"), 0604);
  ck_assert_uint_eq(mode_of("a.h"), 0640);
}

static const struct {
  const char *path, *cause;
} refusals[] = {
    {"mine.h", "it holds text that gramc did not write; --force replaces it"},
    {"input", "it is an input of this run"},
    {"./a.c", "two outputs have that name"},
    {"missing/a.h", "No such file or directory"},
    {".", "Is a directory"},
    {"/dev/full", "No space left on device"},
};

TEST_LOOP(one_bad_target_stops_them_all, COUNT_OF(refusals)) {
  Output output = start();
  put("mine.h", "by hand");
  put("input", OLD);
  output_protect(&output, "./input");
  output_add(&output, refusals[_i].path, NEW, strlen(NEW));
  ck_assert_pstr_eq(output_commit(&output), arena_format(test_arena(), "cannot write '%s': %s",
                                                         refusals[_i].path, refusals[_i].cause));
  assert_untouched(3);
}

TEST(force_replaces_a_foreign_file_but_never_an_input) {
  Output output = start();
  put("a.c", "by hand");
  output.force = true;
  ck_assert_pstr_eq(output_commit(&output), NULL);
  ck_assert_str_eq(get("a.c"), NEW);
  output_protect(&output, "a.c");
  ck_assert_ptr_nonnull(output_commit(&output));
}

TEST(an_empty_file_needs_no_force) {
  const Output output = start();
  put("a.c", "");
  ck_assert_pstr_eq(output_commit(&output), NULL);
}

TEST(a_link_stays_a_link_even_where_it_dangles) {
  Output output = start();
  ck_assert(mkdir("sub", 0700) == 0 && symlink("real.h", "sub/link.h") == 0);
  output_add(&output, "sub/link.h", NEW, strlen(NEW));
  ck_assert_pstr_eq(output_commit(&output), NULL);
  ck_assert_str_eq(get("sub/real.h"), NEW);
}

TEST(a_write_that_is_cut_short_leaves_the_old_file) {
  const Output output = start();
  struct rlimit old;
  getrlimit(RLIMIT_FSIZE, &old);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, old.rlim_max});
  const char *problem = output_commit(&output);
  setrlimit(RLIMIT_FSIZE, &old);
  ck_assert_pstr_eq(problem, "cannot write 'a.c': File too large");
  assert_untouched(1);
}

TEST(a_closed_pipe_is_reported) {
  Output output = start();
  int ends[2];
  ck_assert(pipe(ends) == 0 && close(ends[0]) == 0 && dup2(ends[1], STDOUT_FILENO) >= 0);
  output_add(&output, "-", NEW, strlen(NEW));
  ck_assert_pstr_eq(output_commit(&output), "cannot write '-': Broken pipe");
  assert_untouched(1);
}

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGTERM};

TEST_LOOP(a_signal_removes_the_temporary_files, COUNT_OF(fatal_signals)) {
  start();
  const pid_t child = fork();
  if (child == 0) {
    Temporary first, second;
    signal(fatal_signals[_i], SIG_DFL);
    temporaries_begin();
    if (temporary_create(test_arena(), &first, "a.c") >= 0 &&
        temporary_create(test_arena(), &second, "a.h") >= 0)
      raise(fatal_signals[_i]);
    _exit(EXIT_FAILURE);
  }
  int status = 0;
  ck_assert(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
  ck_assert_int_eq(WTERMSIG(status), fatal_signals[_i]);
  assert_untouched(1);
}
