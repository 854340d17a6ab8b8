# shellcheck shell=bash
# Locks that outlast no crash. A lock is a symbolic link to the process ID of the shell that holds it.

# A process that has ended but has not been waited for, or another program that was given the same ID, does not count.
is_running_shell() {
  kill -0 "$1" 2>/dev/null || return 1
  local state
  state=$(ps -o stat= -o args= -p "$1" 2>/dev/null) || return 0
  [[ $state = *bash* && ! $state =~ ^\ *Z ]]
}

# Takes a lock, and the age in minutes past which its holder cannot be the shell that took it.
is_abandoned() {
  local holder
  holder=$(readlink "$1") || return 1
  { ! is_running_shell "$holder" || [ -n "$(find "$1" -mmin "+$2")" ]; } && [ "$(readlink "$1")" = "$holder" ]
}

# Takes a lock, the caller's process ID, and the age as for is_abandoned. Fails if another shell holds the lock.
try_lock() {
  if ln -s "$2" "$1" 2>/dev/null; then return 0; fi
  # Removal has a lock of its own, or the slower of two shells would remove the lock that the quicker has just taken.
  if is_abandoned "$1" "$3" && try_lock "$1.removal" "$2" "$3"; then
    if is_abandoned "$1" "$3"; then rm -f "$1"; fi
    unlock "$1.removal" "$2"
  fi
  ln -s "$2" "$1" 2>/dev/null
}

# Takes a lock and the caller's process ID. A lock that has passed to another shell is left alone.
unlock() {
  if [ "$(readlink "$1")" = "$2" ]; then rm -f "$1"; fi
}
