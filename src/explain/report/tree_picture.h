/* The two trees of an ambiguity, drawn side by side. */
#ifndef EXPLAIN_REPORT_TREE_PICTURE_H
#define EXPLAIN_REPORT_TREE_PICTURE_H

#include "base/text.h"
#include "explain/conflicts/explanation.h"

/* Trees too large to draw are written as text. */
void tree_pictures_write(Text *html, const Grammar *grammar, const Ambiguity *ambiguity);

#endif
