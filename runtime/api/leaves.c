/* From a leaf back to the tokens that it holds. */
#include "runtime/api/forest.h"
#include "runtime/base/utf8.h"

#if GRAMC_HAS_CHARACTERS
static gramc_token gramc_first_character(const gramc_tables *tables, gramc_token run, const char *text) {
  const gramc_rest rest = {(const unsigned char *)text, run.length, true};
  const gramc_character character = tables->lexicon->is_utf8
                                        ? gramc_decode_utf8(rest, 0)
                                        : (gramc_character){GRAMC_CHARACTER_WHOLE, rest.bytes[0], 1};
  const gramc_character_range *range = tables->character_ranges;
  for (size_t count = tables->character_range_count; count > 1; count -= count / 2)
    range += range[count / 2].first <= character.code ? count / 2 : 0;
  return (gramc_token){run.offset, character.length, range->kind, 0};
}
#endif

GRAMC_INTERNAL gramc_token gramc_token_in_leaf(const gramc_parser *parser, gramc_node leaf, size_t at) {
  const gramc_text text = gramc_text_of(parser, leaf);
  const gramc_token rest = {gramc_offset_of(parser, leaf) + at, text.length - at,
                            (uint32_t)gramc_symbol_of(parser, leaf), 0};
#if GRAMC_HAS_CHARACTERS
  if (parser->machine.tree.joins_leaves && gramc_kind_of(parser, leaf) == GRAMC_NODE_TOKEN)
    return gramc_first_character(parser->tables, rest, text.text + at);
#endif
  return rest;
}
