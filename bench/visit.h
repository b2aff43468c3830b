/* Visits a gramc parser's tree. The grammar defines API(name) and TOKEN_NODE, since its %name starts each. */
#ifndef BENCH_VISIT_H
#define BENCH_VISIT_H

/* Each node before its children; 0 after the last. */
static API(node) next_in_order(const API(parser) * parser, API(node) node) {
  API(node) next = API(first_child)(parser, node);
  while (!next && node) {
    next = API(next_sibling)(parser, node);
    node = next ? node : API(parent)(parser, node);
  }
  return next;
}

/* Comparing the counts shows that the tree is whole, and keeps the compiler from dropping the visit. */
static bool visit_finds_every_token(const API(parser) * parser) {
  size_t tokens = 0;
  for (API(node) node = API(root)(parser); node; node = next_in_order(parser, node))
    tokens += API(kind_of)(parser, node) == TOKEN_NODE;
  return tokens == API(statistics_of)(parser).tokens;
}

#endif
