/* The exit statuses of the command. */
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

typedef enum {
  STATUS_SUCCESS = 0,
  STATUS_REJECTED = 1,   /* the grammar has errors, or an input does not parse */
  STATUS_CANNOT_RUN = 2, /* usage or I/O */
  STATUS_LIMIT = 3,
} ExitStatus;

#endif
