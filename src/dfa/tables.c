#include "dfa/tables.h"

#include "dfa/calls.h"
#include "dfa/left_corners.h"
#include "machine/thresholds.h"

typedef struct {
  Arena *arena;
  const Program *program;
  IdVector routines, bodies, starters, instructions;
  ListPool sets;
} Packer;

/* What can match nothing can start before any token. */
static uint32_t add_starters(Packer *packer, IdVector body) {
  const Program *program = packer->program;
  const Outlook outlook = outlook_of(program, body);
  const uint32_t count = program->token_count / GRAMC_TOKENS_A_WORD + 1;
  const IdVector words = {ARENA_ARRAY(program->arena, uint32_t, count), count, count};
  for (uint32_t i = 0; i < count; i++)
    words.items[i] = outlook.traits & GRAMC_NEEDS_TOKEN ? 0 : UINT32_MAX;
  BIT_SET_EACH (token, outlook.first)
    words.items[token / GRAMC_TOKENS_A_WORD] |= UINT32_C(1) << token % GRAMC_TOKENS_A_WORD;
  return list_pool_add(&packer->sets, &words);
}

static void add_routine(Packer *packer, Routine routine) {
  VECTOR_PUSH(packer->arena, packer->routines, packer->bodies.count);
  for (const IdVector *body = routine.items; body < routine.items + routine.count; body++) {
    VECTOR_PUSH(packer->arena, packer->bodies, packer->instructions.count);
    VECTOR_PUSH(packer->arena, packer->starters, add_starters(packer, *body));
    for (uint32_t i = 0; i < body->count; i++)
      VECTOR_PUSH(packer->arena, packer->instructions, body->items[i]);
  }
}

static const uint32_t *tokens_of_bytes(Arena *arena, const Grammar *grammar) {
  const uint32_t last_whole = grammar->lexicon.encoding == ENCODING_UTF8 ? LAST_ASCII : LAST_BYTE;
  uint32_t *tokens = ARENA_ARRAY(arena, uint32_t, LAST_BYTE + 1);
  for (uint32_t byte = 0; byte <= LAST_BYTE; byte++)
    tokens[byte] = TOKEN_ERROR;
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
    const CharacterSet set = grammar->lexicon.characters[token];
    for (uint32_t i = 0; i < set.count; i++)
      for (uint32_t byte = set.items[i].first; byte <= set.items[i].last && byte <= last_whole; byte++)
        tokens[byte] = token;
  }
  return tokens;
}

static const ProgramTables *pack(Arena *arena, const Program *program, const Grammar *grammar) {
  Packer packer = {arena, program, .sets = list_pool_new(arena)};
  const uint32_t count = program->routines.count;
  const IdVector deferred = program->deferred.all;
  for (uint32_t id = 0; id < count; id++)
    add_routine(&packer, program->routines.items[id]);
  VECTOR_PUSH(arena, packer.routines, packer.bodies.count);
  VECTOR_PUSH(arena, packer.bodies, packer.instructions.count);
  ProgramTables *tables = ARENA_NEW(arena, ProgramTables);
  *tables = (ProgramTables){
      .routine_count = count, .set_count = packer.sets.all.count, .deferred_count = deferred.count};
  tables->runtime = (gramc_program){
      .routines = packer.routines.items,
      .traits = arena_copy(arena, program->traits, count, sizeof(uint32_t)),
      .bodies = packer.bodies.items,
      .starters = packer.starters.items,
      .sets = packer.sets.all.items,
      .instructions = packer.instructions.items,
      .deferred =
          program->chooses ? arena_copy(arena, deferred.items, deferred.count, sizeof(uint32_t)) : NULL,
      .byte_tokens = tokens_of_bytes(arena, grammar),
      .token_count = program->token_count,
      .most_fences = thresholds.open_fences,
      .most_edge_work = thresholds.edge_work,
      .most_work = thresholds.subset_work};
  return tables;
}

static const ProgramTables *program_build(Arena *arena, const Productions *productions, bool chooses) {
  Arena scratch = {0};
  Program program = {.arena = &scratch, .chooses = chooses, .budget = {thresholds.program_work}};
  const bool is_built = program_translate(&program, productions) && program_remove_left_recursion(&program) &&
                        program_settle_calls(&program);
  const ProgramTables *tables = is_built ? pack(arena, &program, productions->grammar) : NULL;
  arena_free(&scratch);
  return tables;
}

void tables_add_programs(Arena *arena, Tables *tables, unsigned wanted) {
  if (!tables->runtime.character_range_count || tables->runtime.always_falls_back || tables->runtime.has_ties)
    return;
  if (wanted & WANTS_RECOGNIZER)
    tables->recognizer = program_build(arena, tables->bnf->source, false);
  if (wanted & WANTS_CHOOSER && tables->grammar->is_ordered)
    tables->chooser = program_build(arena, tables->bnf->source, true);
  tables->runtime.recognizer = tables->recognizer ? &tables->recognizer->runtime : NULL;
  tables->runtime.chooser = tables->chooser ? &tables->chooser->runtime : NULL;
}

bool program_replaces_earley(const Productions *productions) {
  const Grammar *grammar = productions->grammar;
  Arena scratch = {0};
  const bool exists =
      grammar->lexicon.characters && grammar->is_ordered && program_build(&scratch, productions, true);
  arena_free(&scratch);
  return exists;
}
