# shellcheck shell=bash disable=SC2154
# Reads jvm-options.table, which is in $scripts. It starts no process, as every command waits for it.

# Adds the options of one use to the array $java.
add_jvm_options() {
  local option uses
  while read -r option uses; do
    if [[ $option = -* && " $uses " = *" $1 "* ]]; then java+=("$option"); fi
  done <"$scripts/jvm-options.table"
}
