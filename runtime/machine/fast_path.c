#include "runtime/machine/fast_path.h"

static bool gramc_may_scan(const gramc_machine *machine) {
  return !machine->input.is_pushed && gramc_scanner_is_plain(&machine->input.scanner);
}

static const unsigned char *gramc_address_of(const gramc_machine *machine, uint64_t offset) {
  return (const unsigned char *)gramc_bytes_at(&machine->input, offset);
}

static const unsigned char *gramc_window_end(const gramc_machine *machine) {
  return machine->input.window.bytes + machine->input.window.length;
}

GRAMC_INTERNAL bool gramc_fast_path_begin(gramc_machine *machine, gramc_fast_path *path, size_t most_slots) {
  const gramc_window *window = &machine->input.window;
  const size_t capacity = machine->stack.frames.capacity, most = machine->options->max_depth;
  if (!GRAMC_RESERVE(machine->memory, machine->values.slots,
                     capacity * most_slots + 1 - machine->values.slots.count))
    return false;
  path->start = path->cursor = gramc_address_of(machine, machine->input.scanner.position);
  path->limit =
      !gramc_queue_length(machine) && gramc_may_scan(machine) ? gramc_window_end(machine) : path->cursor;
  path->to_offset = window->offset - (uintptr_t)window->bytes;
  path->frames = machine->stack.frames.items;
  path->end = path->frames + (capacity - 1 < most ? capacity - 1 : most);
  path->action = 0;
  path->is_borrowed = false;
  return true;
}

/* Brings the queue and the scanner up to date, with no token in hand. */
static void gramc_catch_up(gramc_machine *machine, gramc_fast_path *path) {
  if (path->is_borrowed)
    machine->insertions += (machine->queue.items[machine->front++].flags & GRAMC_IS_INSERTED) != 0;
  else
    machine->input.scanner.position = (uintptr_t)path->cursor + path->to_offset;
  path->is_borrowed = false;
}

GRAMC_INTERNAL uint32_t gramc_fast_path_read(gramc_machine *machine, gramc_fast_path *path) {
  gramc_catch_up(machine, path);
  const gramc_queued *queued = gramc_read_token(machine, 0);
  if (!queued ||
      (gramc_is_soft(machine->tables, queued->token.kind) && !(queued->flags & GRAMC_IS_SETTLED))) {
    path->cursor = gramc_address_of(machine, machine->input.scanner.position);
    return GRAMC_NO_TOKEN;
  }
  path->start = gramc_address_of(machine, queued->token.offset);
  path->limit = path->cursor = path->start + queued->token.length;
  path->action = queued->token.action;
  path->is_borrowed = true;
  /* Behind the last token of the queue, the scanner takes over again. */
  if (gramc_queue_length(machine) == 1 && !(queued->flags & ~(unsigned)GRAMC_IS_SETTLED) &&
      gramc_may_scan(machine) &&
      queued->token.offset + queued->token.length == machine->input.scanner.position) {
    path->limit = gramc_window_end(machine);
    path->is_borrowed = false;
    machine->front++;
  }
  return queued->token.kind;
}

GRAMC_INTERNAL void gramc_fast_path_end(gramc_machine *machine, gramc_fast_path *path, uint32_t kind) {
  const gramc_token token = {(uintptr_t)path->start + path->to_offset, (size_t)(path->cursor - path->start),
                             kind, path->action};
  machine->has_looked = kind != GRAMC_NO_TOKEN;
  if (machine->has_looked && path->is_borrowed)
    return;
  gramc_catch_up(machine, path);
  if (machine->has_looked)
    gramc_enqueue(machine, 0, token);
}
