#include "base/temporary.h"

#include "base/path.h"
#include "base/text.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
/* Ignoring these turns a closed pipe or a limit on file size into a failed write, which gets a message. */
static const int write_signals[] = {SIGPIPE, SIGXFSZ};

static struct sigaction old_fatal_actions[COUNT_OF(fatal_signals)];
static struct sigaction old_write_actions[COUNT_OF(write_signals)];
static sigset_t old_mask;
/* The handler reads this list, so it changes only while signals are held. */
static const Temporary *volatile newest;

static void remove_all(void) {
  for (const Temporary *temporary = newest; temporary; temporary = temporary->previous)
    if (temporary->path)
      unlink(temporary->path);
  newest = NULL;
}

static void remove_all_and_die(int number) {
  remove_all();
  signal(number, SIG_DFL);
  raise(number);
}

void temporaries_begin(void) {
  const struct sigaction clean_up = {.sa_handler = remove_all_and_die};
  const struct sigaction ignore = {.sa_handler = SIG_IGN};
  sigprocmask(SIG_BLOCK, NULL, &old_mask);
  for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
    sigaction(fatal_signals[i], NULL, &old_fatal_actions[i]);
    if (old_fatal_actions[i].sa_handler != SIG_IGN) /* as under nohup */
      sigaction(fatal_signals[i], &clean_up, NULL);
  }
  for (size_t i = 0; i < COUNT_OF(write_signals); i++)
    sigaction(write_signals[i], &ignore, &old_write_actions[i]);
}

void temporaries_hold_signals(void) {
  sigset_t held;
  sigemptyset(&held);
  for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
    sigaddset(&held, fatal_signals[i]);
  sigprocmask(SIG_BLOCK, &held, NULL);
}

int temporary_create(Arena *arena, Temporary *temporary, const char *beside) {
  Text path = {.arena = arena};
  text_format(&path, "%s.gramc-XXXXXX", path_folder(arena, beside));
  temporaries_hold_signals();
  const int descriptor = mkstemp(path.bytes);
  const int cause = errno;
  if (descriptor >= 0) {
    *temporary = (Temporary){path.bytes, newest};
    newest = temporary;
  }
  sigprocmask(SIG_SETMASK, &old_mask, NULL);
  errno = cause;
  return descriptor;
}

bool temporary_rename(Temporary *temporary, const char *path) {
  if (rename(temporary->path, path) != 0)
    return false;
  temporary->path = NULL;
  return true;
}

void temporaries_end(void) {
  remove_all();
  for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
    sigaction(fatal_signals[i], &old_fatal_actions[i], NULL);
  for (size_t i = 0; i < COUNT_OF(write_signals); i++)
    sigaction(write_signals[i], &old_write_actions[i], NULL);
  sigprocmask(SIG_SETMASK, &old_mask, NULL);
}
