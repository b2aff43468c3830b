/* Diagnostics for programs: gramc's own JSON, and SARIF 2.1.0. */
#include "base/diagnostic_record.h"
#include "base/json.h"

#include <string.h>

static Region region_of(Message message) {
  const Location location = message.location, end = {location.source, location.end, location.end};
  return location.source
             ? (Region){location.source->path, location_position(location), location_position(end)}
             : message.region;
}

static json_t *message_json(Message message) {
  json_t *object = json_object();
  json_put(object, "message", json_text(message.text));
  const Region region = region_of(message);
  if (!region.path)
    return object;
  json_put(object, "file", json_text(region.path));
  json_put(object, "line", json_integer(region.start.line));
  json_put(object, "column", json_integer(region.start.column));
  json_put(object, "end_line", json_integer(region.end.line));
  json_put(object, "end_column", json_integer(region.end.column));
  return object;
}

void diagnostics_write_json(const DiagnosticVector *diagnostics, FILE *stream) {
  json_t *list = json_array();
  for (uint32_t i = 0; i < diagnostics->count; i++) {
    const Diagnostic *diagnostic = diagnostics->items[i];
    json_t *object = message_json(diagnostic->message), *notes = json_array();
    json_put(object, "severity", json_text(severity_name(diagnostic->severity)));
    if (diagnostic->warning)
      json_put(object, "warning", json_text(diagnostic->warning));
    for (uint32_t note = 0; note < diagnostic->notes.count; note++)
      json_push(notes, message_json(diagnostic->notes.items[note]));
    json_put(object, "notes", notes);
    json_push(list, object);
  }
  json_write(list, stream);
  fputc('\n', stream);
}

static json_t *uri_of(const char *path) {
  static const char unreserved[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~/";
  Arena scratch = {0};
  Text uri = {.arena = &scratch};
  text_add(&uri, *path == '/' ? "file://" : "");
  for (; *path; path++)
    if (strchr(unreserved, *path))
      text_add_char(&uri, *path);
    else
      text_format(&uri, "%%%02X", (unsigned)(unsigned char)*path);
  json_t *string = json_text(text_string(&uri));
  arena_free(&scratch);
  return string;
}

static json_t *sarif_location(Region place) {
  if (!place.path)
    return json_object();
  const Position start = place.start, end = place.end;
  json_t *region =
      json_pack("{sIsIsIsI}", "startLine", (json_int_t)start.line, "startColumn", (json_int_t)start.column,
                "endLine", (json_int_t)end.line, "endColumn", (json_int_t)end.column);
  return json_pack("{s{s{so}so}}", "physicalLocation", "artifactLocation", "uri", uri_of(place.path),
                   "region", region);
}

/* A single brace would start a placeholder. */
static json_t *sarif_message(const char *text) {
  Arena scratch = {0};
  Text doubled = {.arena = &scratch};
  for (; *text; text++) {
    text_add_char(&doubled, *text);
    if (*text == '{' || *text == '}')
      text_add_char(&doubled, *text);
  }
  json_t *message = json_pack("{so}", "text", json_text(text_string(&doubled)));
  arena_free(&scratch);
  return message;
}

static json_t *sarif_result(const Diagnostic *diagnostic) {
  const char *level = severity_name(diagnostic->severity);
  json_t *result = json_pack("{ssssso}", "ruleId", diagnostic->warning ? diagnostic->warning : level, "level",
                             level, "message", sarif_message(diagnostic->message.text));
  const Region region = region_of(diagnostic->message);
  if (region.path)
    json_put(result, "locations", json_pack("[o]", sarif_location(region)));
  json_t *related = json_array();
  for (uint32_t i = 0; i < diagnostic->notes.count; i++) {
    json_t *location = sarif_location(region_of(diagnostic->notes.items[i]));
    json_put(location, "id", json_integer(i));
    json_put(location, "message", sarif_message(diagnostic->notes.items[i].text));
    json_push(related, location);
  }
  json_put(result, "relatedLocations", related);
  return result;
}

void diagnostics_write_sarif(const DiagnosticVector *diagnostics, FILE *stream) {
  json_t *results = json_array();
  for (uint32_t i = 0; i < diagnostics->count; i++)
    json_push(results, sarif_result(diagnostics->items[i]));
  json_write(json_pack("{sss[{s{s{ssss}}ssso}]}", "version", "2.1.0", "runs", "tool", "driver", "name",
                       "gramc", "version", PACKAGE_VERSION, "columnKind", "unicodeCodePoints", "results",
                       results),
             stream);
  fputc('\n', stream);
}
