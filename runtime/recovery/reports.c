#include "runtime/recovery/reports.h"

#include "runtime/recovery/errors.h"

/* Puts a message in `wording`, with a NUL. False after a failure. */
GRAMC_FORMATS_LIST(2)
static bool gramc_word_format(gramc_recovery *recovery, const char *format, va_list arguments) {
  va_list measured;
  va_copy(measured, arguments);
  const int length = vsnprintf(NULL, 0, format, measured);
  va_end(measured);
  const size_t size = length > 0 ? (size_t)length + 1 : 1;
  recovery->wording.count = 0;
  if (recovery->memory->failure || !GRAMC_RESERVE(recovery->memory, recovery->wording, size))
    return false;
  (void)vsnprintf(recovery->wording.items, size, format, arguments);
  recovery->wording.items[size - 1] = '\0';
  recovery->wording.count = size;
  return true;
}

GRAMC_INTERNAL void gramc_report_at(gramc_recovery *recovery, gramc_location location, const char *format,
                                    ...) {
  const gramc_error error = {.offset = location.offset,
                             .length = (size_t)location.length,
                             .line = location.first_line,
                             .column = location.first_column,
                             .found = -1};
  va_list arguments;
  va_start(arguments, format);
  recovery->expected.count = 0;
  if (gramc_allows_error(recovery, 0) && gramc_word_format(recovery, format, arguments))
    gramc_record(recovery, error);
  va_end(arguments);
}

GRAMC_INTERNAL bool gramc_abort_with(gramc_recovery *recovery, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (gramc_word_format(recovery, format, arguments))
    gramc_fail(recovery->memory, GRAMC_ABORTED, recovery->wording.items);
  va_end(arguments);
  return gramc_abort(&recovery->machine->values);
}
