EMBEDDED += templates/parser.c.in
EMBEDDED += templates/parser.h.in
EMBEDDED += templates/sprint.c.in
EMBEDDED += templates/railroad.css
EMBEDDED += templates/report.css
EMBEDDED += templates/report.html.in
EMBEDDED += templates/report.js
