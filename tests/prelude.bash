# shellcheck shell=bash disable=SC2086,SC2119,SC2120
# What every command of a case can use; see README.md.

STRICT='-std=c99 -Wall -Wextra -pedantic -Werror'
CHECKED="$STRICT ${SANITIZERS:-}"

build() {
  gramc g.gram --main -o g.c "$@" ${ENGINE:+"--engine=$ENGINE"} || return
  if [ -n "${COMPILE_FOR:-}" ]; then
    "$TOP/tests/compile-for" "$COMPILE_FOR" g.c g
  else
    cc $CHECKED g.c -o g
  fi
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

# The source tree may be read-only, as under `make distcheck`.
example() {
  cp -R "$TOP/examples/$1/." . && chmod -R u+w .
}
