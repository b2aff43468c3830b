#include "machine/lr1.h"

#include "machine/propagation.h"
#include "machine/yacc_order.h"

typedef struct {
  const BitSet **kernel; /* the lookahead of each item; NULL until a transition has led here */
  uint32_t next;         /* in the ring of the copies of its core */
} Copy;

/* The transitions of a copy that are still to get its lookahead. */
typedef struct {
  uint32_t copy, done;
  bool is_repeat;
} Visit;

typedef struct {
  Arena scratch;
  const Automaton *cores;
  const Annotations *annotations;
  Budget *budget;
  Automaton *split;
  VECTOR(Copy) copies;
  KeyTable kernels; /* of canonical copies */
  IdVector copy_of_kernel;
  Propagation propagation;
  uint32_t *entered;       /* for each core, the copy that the propagation has; or NO_ID */
  const uint32_t **orders; /* for each core, of its transitions */
  const BitSet **moved;
  VECTOR(Visit) visits;
} Splitter;

static const State *core_of(const Splitter *splitter, uint32_t copy) {
  return &splitter->cores->states.items[splitter->split->states.items[copy].core];
}

static uint32_t add_copy(Splitter *splitter, State state, uint32_t next) {
  Automaton *split = splitter->split;
  state.transitions = arena_copy(split->arena, state.transitions, state.transition_count, sizeof(Transition));
  VECTOR_PUSH(split->arena, split->states, state);
  VECTOR_PUSH(&splitter->scratch, splitter->copies, (Copy){NULL, next});
  return splitter->copies.count - 1;
}

/* A new copy starts with the transitions of an old one. */
static uint32_t add_copy_of(Splitter *splitter, uint32_t model) {
  enum { WORK_FOR_TRANSITION = 16 };
  const State state = splitter->split->states.items[model];
  budget_spend(splitter->budget,
               (uint64_t)WORK_FOR_TRANSITION * (state.kernel_count + state.transition_count));
  return add_copy(splitter, state, model);
}

static bool may_merge(const Splitter *splitter, uint32_t copy) {
  const BitSet *const *kernel = splitter->copies.items[copy].kernel;
  const AnnotationVector annotations = splitter->annotations->of_state[core_of(splitter, copy)->core];
  uint32_t passed = kernel ? 0 : annotations.count;
  while (passed < annotations.count && annotation_allows(&annotations.items[passed], splitter->moved, kernel))
    passed++;
  budget_spend(splitter->budget, 1 + passed);
  return passed == annotations.count;
}

/* Each of these finds the copy for the lookahead that has been moved, beginning with the one in use. */
static uint32_t compatible_copy(Splitter *splitter, uint32_t used) {
  uint32_t copy = used;
  for (; !may_merge(splitter, copy); copy = splitter->copies.items[copy].next)
    if (splitter->copies.items[copy].next == used) {
      const uint32_t added = add_copy_of(splitter, used);
      splitter->copies.items[copy].next = added;
      return added;
    }
  return copy;
}

static uint32_t equal_copy(Splitter *splitter, uint32_t used) {
  const uint32_t number = copy_number(&splitter->kernels, core_of(splitter, used), splitter->moved);
  if (number == splitter->copy_of_kernel.count) {
    const uint32_t copy = splitter->copies.items[used].kernel ? add_copy_of(splitter, used) : used;
    VECTOR_PUSH(&splitter->scratch, splitter->copy_of_kernel, copy);
  }
  return splitter->copy_of_kernel.items[number];
}

/* Where a copy that has been reached before gets more tokens, its successors need them too. */
static void merge_into(Splitter *splitter, uint32_t id) {
  Copy *copy = &splitter->copies.items[id];
  const State *core = core_of(splitter, id);
  bool has_grown = false;
  if (!copy->kernel)
    copy->kernel = arena_copy(&splitter->scratch, splitter->moved, core->kernel_count, sizeof *copy->kernel);
  for (uint32_t i = 0; i < core->kernel_count; i++) {
    const BitSet *old = copy->kernel[i];
    copy->kernel[i] = bit_set_union(splitter->cores->sets, old, splitter->moved[i]);
    has_grown |= copy->kernel[i] != old;
  }
  if (has_grown) {
    splitter->entered[core->core] = NO_ID;
    VECTOR_PUSH(&splitter->scratch, splitter->visits, (Visit){id, 0, true});
  }
}

static void follow_transition(Splitter *splitter, uint32_t copy, Transition *transition) {
  const State *core = core_of(splitter, copy), *target = core_of(splitter, transition->target);
  if (splitter->entered[core->core] != copy)
    propagation_enter(&splitter->propagation, core, splitter->copies.items[copy].kernel);
  splitter->entered[core->core] = copy;
  propagation_move(&splitter->propagation, core, target, splitter->moved);
  transition->target = (splitter->annotations ? compatible_copy : equal_copy)(splitter, transition->target);
  merge_into(splitter, transition->target);
}

/* A repeat stops at a target that has not been reached: the copy's first visit is then still to get there. */
static void visit(Splitter *splitter, uint32_t copy) {
  VECTOR_PUSH(&splitter->scratch, splitter->visits, (Visit){copy, 0, false});
  while (splitter->visits.count && splitter->budget->left) {
    Visit *top = &VECTOR_LAST(splitter->visits);
    const State *state = &splitter->split->states.items[top->copy];
    Transition *transition = top->done < state->transition_count
                                 ? &state->transitions[splitter->orders[state->core][top->done++]]
                                 : NULL;
    if (!transition || (top->is_repeat && !splitter->copies.items[transition->target].kernel))
      splitter->visits.count--;
    else
      follow_transition(splitter, top->copy, transition);
  }
}

static void add_cores(Splitter *splitter) {
  const Automaton *cores = splitter->cores;
  splitter->orders = ARENA_ARRAY(&splitter->scratch, const uint32_t *, cores->states.count);
  for (uint32_t id = 0; id < cores->states.count; id++) {
    splitter->orders[id] = transitions_in_order(&splitter->scratch, cores->bnf, &cores->states.items[id]);
    add_copy(splitter, cores->states.items[id], id);
  }
  for (uint32_t start = 0; start < cores->bnf->roots.count; start++)
    merge_into(splitter, start);
}

const Automaton *automaton_lr1(Arena *arena, const Lookaheads *merged, const Annotations *annotations,
                               Budget *budget) {
  const Automaton *cores = merged->automaton;
  Splitter splitter = {
      .cores = cores, .annotations = annotations, .budget = budget, .split = ARENA_NEW(arena, Automaton)};
  *splitter.split = (Automaton){.arena = arena, .bnf = cores->bnf, .sets = cores->sets};
  splitter.kernels.arena = &splitter.scratch;
  splitter.propagation =
      propagation_new(&splitter.scratch, merged, annotations ? annotations->relevant : merged->tokens);
  splitter.entered = ids_unset(&splitter.scratch, cores->states.count);
  splitter.moved = ARENA_ARRAY(&splitter.scratch, const BitSet *, cores->bnf->items.count);
  add_cores(&splitter);
  for (uint32_t copy = 0; copy < splitter.copies.count && budget->left; copy++)
    visit(&splitter, copy);
  arena_free(&splitter.scratch);
  if (!budget->left)
    return NULL;
  automaton_finish(splitter.split);
  return splitter.split;
}
