/* Sentences at random. */
#include "explain/sample/sampler.h"

#include "explain/wording.h"

enum {
  USUAL_WISH = 40,
  GREATEST_WISH = 10000,
  MOST_TRIES = 1000,
  MOST_REPEATS = 4, /* of a sentence that has been printed, before it is printed again */
  MOST_REMEMBERED = 10000
};

static DerivationPlan draw_plan(Sampler *sampler, uint32_t tries) {
  const uint32_t longest = sampler->settings.longest;
  /* A long sentence has more places to go wrong, so each failure halves the wish. */
  uint32_t most = longest == NO_ID ? USUAL_WISH : cost_least(longest, GREATEST_WISH);
  for (; tries && most > USUAL_WISH; tries--)
    most /= 2;
  return (DerivationPlan){.target = NO_ID,
                          .room = longest == NO_ID ? 4 * USUAL_WISH : longest,
                          .wish = dice_roll(&sampler->dice, most + 1)};
}

static bool is_repeat(KeyTable *printed, const Text *text) {
  if (key_table_find(printed, text_string(text), text->length) != NO_ID)
    return true;
  if (printed->keys.count < MOST_REMEMBERED)
    key_table_add(printed, text_string(text), text->length, NULL);
  return false;
}

static SampleVerdict find_sentence(Sampler *sampler, KeyTable *printed) {
  SampleVerdict worst = SAMPLE_TOO_LONG;
  sampler->deriver.budget = (Budget){MOST_SAMPLE_WORK};
  for (uint32_t tries = 0, repeats = 0; tries < MOST_TRIES && sampler->deriver.budget.left;) {
    const SampleVerdict verdict = sampler_try(sampler, draw_plan(sampler, tries));
    if (verdict != SAMPLE_GOOD) {
      worst = verdict > worst ? verdict : worst;
      tries++;
    } else if (!is_repeat(printed, &sampler->text) || ++repeats == MOST_REPEATS) {
      return SAMPLE_GOOD;
    }
  }
  return worst;
}

static bool has_short_sentence(const Sampler *sampler) {
  const Symbol *start = &sampler->analysis->grammar->symbols[sampler->analysis->grammar->start];
  const Cost shortest = sampler->analysis->shortest[sampler->analysis->grammar->start];
  if (shortest > LONGEST_SAMPLE)
    report_limit(sampler->diagnostics, start->location,
                 "every sentence of '%s' is over the limit of %d tokens", start->name, LONGEST_SAMPLE);
  else if (shortest > sampler->settings.longest)
    report_limit(sampler->diagnostics, start->location,
                 "the shortest sentence of '%s' has %s, which is over --max-length", start->name,
                 word_count(sampler->arena, shortest, "token"));
  return shortest <= LONGEST_SAMPLE && shortest <= sampler->settings.longest;
}

void sample_at_random(Sampler *sampler, uint32_t count) {
  const Symbol *start = &sampler->analysis->grammar->symbols[sampler->analysis->grammar->start];
  KeyTable printed = {.arena = sampler->arena};
  if (!has_short_sentence(sampler))
    return;
  for (; count && !ferror(sampler->stream); count--) {
    const SampleVerdict verdict = find_sentence(sampler, &printed);
    if (verdict != SAMPLE_GOOD) {
      report_limit(sampler->diagnostics, start->location,
                   "none of the sentences of '%s' that were tried will do: %s", start->name,
                   word_sample_verdict(sampler, verdict));
      return;
    }
    sampler_print(sampler);
  }
}
