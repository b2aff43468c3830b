"""What the lexer's features cost: each beside a lexer that cuts the same tokens from the same text without it."""
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass

from throughput import Contender, link, race
from workshop import Workshop, run

WORDS = 400_000
FRAME = """%name lexer
%{{
#include "bench.h"
%}}
%skip /[ \\n]+/
{}
%%
text : (WORD | OPEN TEXT CLOSE)* ;
%%
int bench_parse(char *text, size_t length) {{
  lexer_parser *parser = lexer_new(NULL);
  const lexer_status status = lexer_parse(parser, text, length);
  tally.a += lexer_statistics_of(parser).tokens;
  lexer_free(parser);
  return status != LEXER_OK;
}}
"""
ASCII_WORD = "%token WORD /[a-z]+/\n"
QUOTES = "%token OPEN '<'\n%token TEXT /[A-Z]+/\n%token CLOSE '>'\n"


@dataclass(frozen=True)
class Feature:
    name: str
    tokens: str
    plain_tokens: str
    piece: Callable[[random.Random], str]


def word(rng: random.Random, letters: str = "abcdefghijklmnopqrstuvwxyz") -> str:
    return "".join(rng.choices(letters, k=rng.randint(2, 10)))


FEATURES = [
    Feature("modes", ASCII_WORD + "%mode quoted\n%token OPEN '<' %push quoted\n%token TEXT /[A-Z]+/ %in quoted\n"
            "%token CLOSE '>' %in quoted %pop", ASCII_WORD + QUOTES,
            lambda rng: f"{word(rng)} <{word(rng).upper()}> "),
    Feature("%until", ASCII_WORD + QUOTES + '%skip /\\/\\*/ %until "*/"',
            ASCII_WORD + QUOTES + "%skip /\\/\\*([^*]|\\*+[^*\\/])*\\*+\\//",
            lambda rng: f"{word(rng)} /* {word(rng)} {word(rng)} {word(rng)} */\n"),
    Feature("names in \\p{L}", QUOTES + "%token WORD /\\p{L}+/", QUOTES + "%token WORD /[a-z\\xA1-\\u{10FFFF}]+/",
            lambda rng: word(rng, rng.choice(["abcdeéöł", "абвгдежз", "変数名前"])) + " "),
    Feature("%after", ASCII_WORD + "%token OPEN '<'\n%token TEXT /[A-Z]+/ %after OPEN\n%token CLOSE '>' %after TEXT",
            ASCII_WORD + QUOTES, lambda rng: f"{word(rng)} <{word(rng).upper()}> "),
    Feature("%soft", ASCII_WORD + "%token OPEN '<'\n%token TEXT /[A-Za-z]+/\n%token CLOSE '>'\n%soft <*>",
            ASCII_WORD + QUOTES, lambda rng: f"{word(rng)} <{word(rng).upper()}> "),
]


def contender(shop: Workshop, name: str, tokens: str) -> Contender:
    folder = shop.new_folder()
    run(shop.gramc, "-", "-o", "parser.c", folder=folder, text=FRAME.format(tokens))
    return Contender(name, link(folder, "parser.c"))


def lexers(shop: Workshop) -> None:
    """Modes, terminators, large classes and guards, each beside a lexer without it"""
    for feature in FEATURES:
        rng = random.Random(1)
        path = shop.new_folder() / "input"
        path.write_text("".join(feature.piece(rng) for _ in range(WORDS)), encoding="utf-8")
        contenders = [contender(shop, "plain", feature.plain_tokens), contender(shop, feature.name, feature.tokens)]
        plain, featured = race(shop, contenders, [path], repeats=3).values()
        if plain.tally != featured.tally:
            sys.exit(f"the tallies differ: with {feature.name}, the lexer did not cut the same tokens")
        print(f"{feature.name:26}{featured.size / featured.seconds / 1e6:7.0f} MB/s"
              f"{plain.seconds / featured.seconds:7.2f}x", flush=True)
