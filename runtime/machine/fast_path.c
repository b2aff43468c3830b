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

static void gramc_find_room(gramc_fast_path *path) {
  const gramc_machine *machine = path->machine;
  const gramc_window *window = &machine->input.window;
  const bool is_inserted = path->is_borrowed && gramc_queued_at(machine, 0)->flags & GRAMC_IS_INSERTED;
  const bool is_plain = machine->options->build_tree && !machine->options->recover && !is_inserted &&
                        window->offset + window->length <= UINT32_MAX;
  path->node_room = is_plain ? machine->tree.nodes.plain_room : 0;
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
  path->machine = machine;
  gramc_find_room(path);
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
  if (!queued || gramc_is_unsettled(machine, queued)) {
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
  gramc_find_room(path);
  return queued->token.kind;
}

GRAMC_INTERNAL void gramc_fast_path_end(gramc_machine *machine, gramc_fast_path *path, uint32_t kind) {
  const gramc_token token = {(uintptr_t)path->start + path->to_offset, (size_t)(path->cursor - path->start),
                             kind, path->action};
  machine->has_looked = kind != GRAMC_NO_TOKEN;
  if (machine->has_looked && path->is_borrowed)
    return;
  gramc_catch_up(machine, path);
  /* A %soft token is in hand only once it is settled. */
  gramc_queued *queued = machine->has_looked ? gramc_enqueue(machine, 0, token) : NULL;
  if (queued)
    queued->flags = GRAMC_IS_SETTLED;
}

GRAMC_OUT_OF_LINE bool gramc_fast_any_leaf(gramc_fast_path *path, const gramc_frame *top, uint32_t kind,
                                           const unsigned char *start, const unsigned char *end) {
  gramc_machine *machine = path->machine;
  const size_t depth = gramc_depth_under(path, top);
  const bool is_well = path->is_borrowed
                           ? gramc_build_leaf(machine, depth, gramc_queued_at(machine, 0))
                           : gramc_confirm(machine) && gramc_tree_shift(&machine->tree, depth, kind,
                                                                        (uintptr_t)start + path->to_offset,
                                                                        (uintptr_t)end + path->to_offset);
  gramc_find_room(path);
  return is_well;
}

GRAMC_OUT_OF_LINE bool gramc_fast_any_reduction(gramc_fast_path *path, const gramc_frame *top,
                                                uint32_t number, uint32_t kind) {
  const gramc_reduction reduction = {number, (uint32_t)gramc_depth_under(path, top)};
  const bool is_well = gramc_build_reduction(path->machine, reduction, kind != GRAMC_NO_TOKEN);
  gramc_find_room(path);
  return is_well;
}

GRAMC_OUT_OF_LINE bool gramc_fast_parent(gramc_fast_path *path, const gramc_frame *top, uint32_t number,
                                         uint32_t kind, uint32_t rule) {
  gramc_tree *tree = &path->machine->tree;
  if (GRAMC_HAS_CHARACTERS && path->node_room)
    gramc_note_siblings(tree, tree->starts.items[gramc_depth_under(path, top)]);
  if (GRAMC_RARELY(
          tree->nodes.all.count >= path->node_room ||
          !gramc_add_plain_parent(&tree->nodes, tree->starts.items[gramc_depth_under(path, top)], rule)))
    return gramc_fast_any_reduction(path, top, number, kind);
  return true;
}

#if GRAMC_HAS_FORKS
enum { GRAMC_LONGEST_GLANCE = 16 };

typedef enum gramc_fit { GRAMC_FITS_NOT, GRAMC_FITS, GRAMC_MAY_FIT } gramc_fit;

static inline gramc_fit gramc_fit_after(const gramc_tables *tables, const gramc_glance *glance,
                                        uint32_t step) {
  const gramc_frame *top = glance->top;
  uint32_t pushed[GRAMC_LONGEST_GLANCE], height = 0, state = glance->state, read = 0;
  for (uint32_t taken = 0; taken < GRAMC_LONGEST_GLANCE && step < tables->error_step; taken++) {
    const gramc_production *production = gramc_production_of(tables, step);
    pushed[height++] = state;
    if (!production && (++read == 2 || glance->kinds[1] == GRAMC_NO_TOKEN))
      return GRAMC_FITS;
    state = step;
    if (production) {
      const uint32_t own = production->length < height ? production->length : height;
      top -= production->length - own;
      height -= own;
      state = gramc_state_after(tables, height ? pushed[height - 1] : top[-1].state, production->head);
    }
    step = gramc_sole_step(tables, state, glance->kinds[read]);
  }
  return step == tables->error_step ? GRAMC_FITS_NOT : GRAMC_MAY_FIT;
}

GRAMC_INTERNAL uint32_t gramc_obvious_step(const gramc_tables *tables, const gramc_fork *fork,
                                           const gramc_glance *glance) {
  uint32_t obvious = tables->error_step;
  for (const gramc_step_index *step = &tables->lists[fork->steps];
       step < &tables->lists[fork->steps + fork->step_count]; step++) {
    const gramc_fit fit = gramc_fit_after(tables, glance, *step);
    if (fit == GRAMC_MAY_FIT || (fit == GRAMC_FITS && obvious != tables->error_step))
      return tables->error_step;
    obvious = fit == GRAMC_FITS ? *step : obvious;
  }
  return obvious;
}
#endif
