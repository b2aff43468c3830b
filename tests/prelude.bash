# shellcheck shell=bash disable=SC2086,SC2119,SC2120
# What every command of a case can use; see README.md.

STRICT='-std=c99 -Wall -Wextra -pedantic -Werror'
CHECKED="$STRICT -fsanitize=address,undefined -fno-sanitize-recover=all"

build() {
  gramc g.gram --main -o g.c "$@" && ${COMPILE_PARSER:-cc $CHECKED} g.c -o g
}

both() {
  cat > input
  [ -x g ] || build >&2
  gramc parse g.gram "$@" < input > interpreted
  ./g "$@" < input | diff interpreted - && cat interpreted
}

repeat() {
  python3 -c 'import sys; sys.stdout.write(sys.argv[1] * int(sys.argv[2]))' "$@"
}
