/* The tokens that have been read but not shifted. */
#include "runtime/machine/machine.h"

#include <string.h>

/* Makes room behind the last token. */
static inline bool gramc_queue_room(gramc_machine *machine) {
  const size_t length = gramc_queue_length(machine);
  if (machine->front > length) {
    if (length)
      memcpy(machine->queue.items, gramc_queued_at(machine, 0), length * sizeof(gramc_queued));
    machine->queue.count = length;
    machine->front = 0;
  }
  return GRAMC_RESERVE(machine->memory, machine->queue, 1);
}

GRAMC_INTERNAL gramc_queued *gramc_enqueue(gramc_machine *machine, size_t index, gramc_token token) {
  const size_t length = gramc_queue_length(machine);
  if (!gramc_queue_room(machine))
    return NULL;
  gramc_queued *queued = gramc_queued_at(machine, index);
  if (index < length)
    memmove(queued + 1, queued, (length - index) * sizeof *queued);
  machine->queue.count++;
  queued->token = token;
  queued->flags = 0;
  return queued;
}

GRAMC_INTERNAL void gramc_discard_queued(gramc_machine *machine, gramc_queued *queued) {
#if GRAMC_HAS_PUSHED_VALUES
  if (queued->flags & GRAMC_IS_VALUED)
    gramc_discard(&machine->values, &queued->slot);
#else
  (void)machine;
  (void)queued;
#endif
}

GRAMC_INTERNAL bool gramc_set_aside(gramc_machine *machine, const gramc_token *token, gramc_node_kind kind) {
  return !machine->options->keep_skipped || !token->length ||
         gramc_tree_set_aside(&machine->tree,
                              (gramc_leaf){{token->offset, token->length}, kind, token->kind});
}

GRAMC_INTERNAL void gramc_delete_token(gramc_machine *machine, size_t index) {
  gramc_queued *queued = gramc_queued_at(machine, index);
  gramc_discard_queued(machine, queued);
  gramc_set_aside(machine, &queued->token, GRAMC_NODE_DELETED);
  const size_t behind = gramc_queue_length(machine) - index - 1;
  if (behind < index) {
    memmove(queued, queued + 1, behind * sizeof *queued);
    machine->queue.count--;
  } else {
    memmove(gramc_queued_at(machine, 1), gramc_queued_at(machine, 0), index * sizeof *queued);
    machine->front++;
  }
}

GRAMC_INTERNAL const gramc_flaw *gramc_flaw_of(const gramc_machine *machine, const gramc_token *token) {
  const bool is_flawed = token->kind == machine->tables->token_count && !machine->input.is_pushed;
  return is_flawed ? &machine->flaws.items[token->action] : NULL;
}

static bool gramc_note_flaw(gramc_machine *machine, gramc_token *token) {
  gramc_input *input = &machine->input;
  const gramc_flaw flaw = {input->scanner.fault, token->kind};
  if (flaw.fault.cause == GRAMC_CAUSE_OPEN_MODE) {
    /* A prefix may end in any mode. The tokens of the queue stay in order, and in the window. */
    if (input->is_prefix)
      return false;
    token->offset = input->scanner.position;
  }
  if (!gramc_queue_length(machine))
    machine->flaws.count = 0;
  token->kind = machine->tables->token_count;
  token->action = (uint32_t)machine->flaws.count;
  return GRAMC_APPEND(machine->memory, machine->flaws, flaw);
}

static bool gramc_scan_quickly(gramc_machine *machine, gramc_token *token) {
  gramc_input *input = &machine->input;
  const gramc_window *window = &input->window;
  if (!machine->tables->code || !gramc_scanner_is_plain(&input->scanner))
    return false;
  const unsigned char *cursor = (const unsigned char *)gramc_bytes_at(input, input->scanner.position),
                      *start = cursor;
  token->action = 0;
  token->kind = machine->tables->code->scan(&input->scanner, window, &cursor, window->bytes + window->length,
                                            &start, &token->action);
  token->offset = window->offset + (size_t)(start - window->bytes);
  token->length = (size_t)(cursor - start);
  input->scanner.position = window->offset + (size_t)(cursor - window->bytes);
  return token->kind != GRAMC_SCAN_SLOW;
}

/* False where no token is certain yet. */
static bool gramc_next_token(gramc_machine *machine, gramc_token *token) {
  gramc_input *input = &machine->input;
  if (input->is_pushed) {
    *token = (gramc_token){input->scanner.position, 0, GRAMC_END_SYMBOL, 0};
    return input->window.is_last && !input->is_prefix;
  }
  while (!gramc_scan_quickly(machine, token)) {
    if (machine->memory->failure)
      return false;
    const gramc_scan_result result = gramc_scan(&input->scanner, &input->window, token);
    if (result == GRAMC_SCAN_TOKEN)
      return token->kind != GRAMC_END_SYMBOL || !input->is_prefix;
    if (gramc_has_stalled(result))
      return false;
    if (result != GRAMC_SCAN_SKIPPED && result != GRAMC_SCAN_SEQUEL)
      return gramc_note_flaw(machine, token);
    token->kind = machine->tables->token_count;
    if (!gramc_set_aside(machine, token,
                         result == GRAMC_SCAN_SKIPPED ? GRAMC_NODE_SKIPPED : GRAMC_NODE_DELETED))
      return false;
  }
  return true;
}

GRAMC_INTERNAL gramc_queued *gramc_read_token(gramc_machine *machine, size_t index) {
  /* Scanning straight into the queue spares a copy that would have to wait for the scanner's stores. */
  for (; gramc_queue_length(machine) <= index; machine->queue.count++) {
    if (!gramc_queue_room(machine) ||
        !gramc_next_token(machine, &machine->queue.items[machine->queue.count].token))
      return NULL;
    machine->queue.items[machine->queue.count].flags = 0;
  }
  return gramc_queued_at(machine, index);
}

#if GRAMC_HAS_RESCANS
GRAMC_INTERNAL bool gramc_can_take_back(const gramc_machine *machine) {
  const gramc_input *input = &machine->input;
  const gramc_token *token = &machine->queue.items[machine->queue.count - 1].token;
  const gramc_flaw *flaw = gramc_flaw_of(machine, token);
  return gramc_needs_rescans(input) && token->length &&
         token->offset + token->length == input->scanner.position && gramc_is_between(&input->scanner) &&
         (flaw ? gramc_is_forbidden(&flaw->fault) : !gramc_has_ended_line(&input->scanner));
}

GRAMC_INTERNAL void gramc_take_back(gramc_machine *machine) {
  gramc_unscan(&machine->input.scanner, &machine->queue.items[--machine->queue.count].token);
  machine->has_looked = false;
}

GRAMC_INTERNAL void gramc_unread(gramc_machine *machine, size_t kept, const gramc_mark *mark) {
  gramc_tree *tree = &machine->tree;
  machine->queue.count = machine->front + kept;
  gramc_go_to_mark(&machine->input.scanner, mark);
  while (tree->aside.count > tree->aside_front &&
         tree->aside.items[tree->aside.count - 1].extent.offset >= mark->position)
    tree->aside.count--;
}
#endif

GRAMC_INTERNAL bool gramc_demote(const gramc_tables *tables, gramc_token *token) {
  for (uint32_t i = 0; GRAMC_HAS_SOFT_TOKENS && i < tables->soft_token_count; i++)
    if (tables->soft_tokens[i].keyword == token->kind) {
      token->kind = tables->soft_tokens[i].kind;
      token->action = tables->soft_tokens[i].action;
      return true;
    }
  return false;
}
