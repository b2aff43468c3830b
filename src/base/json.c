#include "base/json.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

json_t *json_text(const char *text) {
  json_t *string = json_string(text);
  if (string)
    return string;
  Arena scratch = {0};
  Text mended = {.arena = &scratch};
  const char *end = text + strlen(text);
  for (;;) {
    const char *fault = (const char *)u8_check((const uint8_t *)text, (size_t)(end - text));
    text_add_bytes(&mended, text, (size_t)((fault ? fault : end) - text));
    if (!fault)
      break;
    text_add(&mended, "\xEF\xBF\xBD");
    text = fault + 1;
  }
  string = json_string(text_string(&mended));
  arena_free(&scratch);
  return string;
}

void json_put(json_t *object, const char *key, json_t *value) {
  json_t *mended = json_text(key);
  if (!mended || json_object_set_new(object, json_string_value(mended), value) != 0)
    out_of_memory();
  json_decref(mended);
}

void json_push(json_t *array, json_t *value) {
  if (json_array_append_new(array, value) != 0)
    out_of_memory();
}

void json_write(json_t *value, FILE *stream) {
  /* Through a string, because json_dumpf would write an unbuffered stream a few bytes at a time. */
  char *text = json_dumps(value, JSON_ENCODE_ANY);
  if (text)
    fputs(text, stream);
  else
    out_of_memory();
  free(text);
  json_decref(value);
}
