/* A diagnostic as it is kept, and the forms in which it is printed. Only src/base/diagnostic*.c use this. */
#ifndef BASE_DIAGNOSTIC_RECORD_H
#define BASE_DIAGNOSTIC_RECORD_H

#include "base/diagnostics.h"
#include "base/text.h"
#include "base/vector.h"

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
  Location location;
  const char *text;
  Region region; /* in place of the location, for a file whose text is not kept */
} Message;

struct Diagnostic {
  Arena *arena;
  Severity severity;
  const char *warning; /* the NAME of -WNAME, or NULL */
  Message message;
  VECTOR(Message) notes;
  uint32_t file_rank, arrival; /* for a stable order */
};

typedef VECTOR(Diagnostic *) DiagnosticVector;

static inline const char *severity_name(Severity severity) {
  static const char *const names[] = {"error", "warning", "note"};
  return names[severity];
}

void diagnostic_write_text(const Diagnostic *diagnostic, const char *program, bool has_color, FILE *stream);
void diagnostics_write_json(const DiagnosticVector *diagnostics, FILE *stream);
void diagnostics_write_sarif(const DiagnosticVector *diagnostics, FILE *stream);

#endif
