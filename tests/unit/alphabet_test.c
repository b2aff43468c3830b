#include "explain/sample/dice.h"
#include "front/alphabet.h"
#include "tests/unit/harness.h"

enum { CHARACTERS = 40, MOST_CLASSES = 8, MOST_RANGES = 3 };

static bool has(CharacterSet set, uint32_t character) {
  return character_set_coverage(set, (CharacterRange){character, character}) == COVERS_ALL;
}

static CharacterSets random_classes(Dice *dice) {
  CharacterSets classes = {0};
  for (uint32_t left = dice_roll(dice, MOST_CLASSES + 1); left; left--) {
    CharacterSet set = {0};
    for (uint32_t ranges = dice_roll(dice, MOST_RANGES + 1); ranges; ranges--) {
      const uint32_t first = dice_roll(dice, CHARACTERS);
      VECTOR_PUSH(test_arena(), set, (CharacterRange){first, first + dice_roll(dice, CHARACTERS - first)});
    }
    character_set_normalize(&set);
    VECTOR_PUSH(test_arena(), classes, set);
  }
  return classes;
}

/* A bit for each set that has the character. */
static uint64_t owners(CharacterSets sets, uint32_t character) {
  uint64_t bits = 0;
  for (uint32_t i = 0; i < sets.count; i++)
    bits |= (uint64_t)has(sets.items[i], character) << i;
  return bits;
}

TEST(characters_share_a_block_exactly_where_no_class_parts_them) {
  Dice dice = {1};
  for (int round = 0; round < 100; round++) {
    const CharacterSets classes = random_classes(&dice);
    const Alphabet alphabet = alphabet_split(test_arena(), classes);
    bool is_right = true;
    for (uint32_t one = 0; one < CHARACTERS; one++) {
      const uint64_t blocks = owners(alphabet.blocks, one);
      is_right &= !blocks == !owners(classes, one) && !(blocks & (blocks - 1));
      for (uint32_t other = 0; other < one; other++)
        is_right &=
            (blocks == owners(alphabet.blocks, other)) == (owners(classes, one) == owners(classes, other));
      for (uint32_t i = 0; i < classes.count; i++) {
        bool is_listed = false;
        for (uint32_t j = 0; j < alphabet.of_class[i].count; j++)
          is_listed |= blocks >> alphabet.of_class[i].items[j] & 1;
        is_right &= is_listed == has(classes.items[i], one);
      }
    }
    ck_assert_msg(is_right, "round %d", round);
  }
}
