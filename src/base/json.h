/* Jansson, made total: any bytes make a string, and a lack of memory ends the program, as in an arena. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include <jansson.h>
#include <stdio.h>

/* Bytes that are not UTF-8 become U+FFFD. */
json_t *json_text(const char *text);
/* These take over `value`. */
void json_put(json_t *object, const char *key, json_t *value);
void json_push(json_t *array, json_t *value);
/* Writes a value on one line, with no line end. */
void json_write(json_t *value, FILE *stream);

#endif
