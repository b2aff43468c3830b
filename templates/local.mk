EMBEDDED += templates/parser.c.in
EMBEDDED += templates/parser.h.in
EMBEDDED += templates/sprint.c.in
