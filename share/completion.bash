# shellcheck shell=bash
# Bash completion for gramc. It reads --help, so it knows the options of whichever gramc is installed.

_gramc_words() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_gramc() {
  local program=$1 current=$2 previous=$3 command='' commands help options word
  COMPREPLY=()
  help=$("$program" --help 2> /dev/null) || return
  commands=$(sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p' <<< "$help")
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    grep -qxF -e "$word" <<< "$commands" && command=$word && break
  done
  if [ -n "$command" ]; then
    help=$("$program" "$command" --help)
  else
    help=$(sed '/^Options of [a-z]*:/,/^$/d' <<< "$help")
  fi
  options=$(sed -n -E 's/^  (-., |    )?(--[^ ]+|-[^ ,]+).*/\2/p' <<< "$help")

  # Bash makes a word of each "=".
  [ "$current" = = ] && current=
  [ "$previous" = = ] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  if word=$(grep -F -e "$previous=" <<< "$options" | grep '^--.*|') && [[ $previous == --* ]]; then
    _gramc_words -W "$(tr '|' ' ' <<< "${word#*=}")" -- "$current"
  elif [[ $current == -W* ]]; then
    for word in $(sed -n '/^Warnings:/,/^$/s/^  //p' <<< "$help" | tr -d ,) error; do
      _gramc_words -W "-W$word -Wno-$word" -- "$current"
    done
  elif [[ $current == -* ]]; then
    _gramc_words -W "$(sed -E 's/=.*/=/' <<< "$options")" -- "$current"
    [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2> /dev/null
  elif [ "$COMP_CWORD" -eq 1 ]; then
    _gramc_words -W "$commands" -- "$current"
    for word in gram y yy ypp abnf ABNF g4 G4; do
      _gramc_words -f -X "!*.$word" -- "$current"
    done
    _gramc_words -d -- "$current"
    compopt -o filenames 2> /dev/null
  fi
}

complete -o default -F _gramc gramc
