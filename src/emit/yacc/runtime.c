#include "emit/yacc/runtime.h"

#include "emit/descriptor.h"
#include "emit/guarded_names.h"
#include "emit/paste.h"
#include "emit/runtime_files.h"

/* Tokens are macros, and the user writes none of the runtime's members. */
static const NameGuard all_names = {.has_unseen = true};

static void add_pasted(Text *text, const char *path) {
  Paster paster = {{.arena = text->arena}, {.arena = text->arena}};
  paste_file(&paster, text, path);
}

void yacc_write_steps(Text *text, const Tables *tables) {
  Text code = {.arena = text->arena};
  descriptor_write_types(&code, tables);
  text_add_char(&code, '\n');
  add_pasted(&code, "runtime/machine/sparse.h");
  add_pasted(&code, "runtime/yacc/yacc.h");
  descriptor_write_steps(&code, tables);
  add_with_guarded_names(text, text_string(&code), &all_names);
}

void yacc_write_runtime(Text *text, const Tables *tables) {
  const RuntimeParts parts = {0};
  Text code = {.arena = text->arena};
  add_pasted(&code, "runtime/base/types.h");
  text_add(&code, runtime_profile(text->arena, tables, &parts));
  runtime_paste(&code, tables, &parts);
  text_add(&code, "/* ==== The other tables ==== */\n");
  descriptor_write(&code, tables);
  add_with_guarded_names(text, text_string(&code), &all_names);
}
