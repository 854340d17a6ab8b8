# shellcheck shell=bash disable=SC2034
# The workbench's language must be known before Java starts.

# Takes Karez's home and the command line. It sets $language to Equinox's option, and $rest to the other arguments.
choose_language() {
  local code=
  if [ -f "$1/language" ]; then read -r code <"$1/language" || true; fi
  shift
  language=() rest=()
  while [ $# -gt 0 ]; do
    case $1 in
      --lang=*) code=${1#*=} ;;
      --lang) code=${2:-} && if [ $# -gt 1 ]; then shift; fi ;;
      *) rest+=("$1") ;;
    esac
    shift
  done
  if [ -n "$code" ]; then language=(-nl "${code//-/_}"); fi
}
