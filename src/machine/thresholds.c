#include "machine/thresholds.h"

Thresholds thresholds = {.states_for_item = 4,
                         .spare_states = 100000,
                         .own_copies = 8,
                         .splitting_work = 10000000,
                         .copies_for_state = 3,
                         .proof_work = 2000,
                         .fork_work = 20000,
                         .all_forks_work = 6000000,
                         .blaming_work = 12000000,
                         .known_frames = 8,
                         .probe_branches = 256,
                         .coded_cells = 5000,
                         .coded_gotos = 4,
                         .coded_tokens = 3,
                         .scanner_copies = 400};
