# shellcheck shell=bash disable=SC2034,SC2154
# The JVM's class cache. Karez works without one, but starts more slowly. jvm.sh reads this file, and sets $java for it.
#
# Beside a cache there may be:
#   .complete  made after the cache, so a cache that is newer has been damaged
#   .failed    the last rehearsal failed, and none is tried for a day
#   .lock      a rehearsal is running
#   .part      its working folder

# shellcheck source=releng/launcher/lock.sh
source "$scripts/lock.sh"

# From Java 25 the cache holds linked classes; before that, parsed ones.
IFS= read -r -d '' release <"$jdk/release" || true
if [[ $release =~ JAVA_VERSION=\"2[1-4][.\"] ]]; then
  make_cache=-XX:ArchiveClassesAtExit use_cache=-XX:SharedArchiveFile
else
  make_cache=-XX:AOTCacheOutput use_cache=-XX:AOTCache
fi

# The JVM passes over a truncated cache in silence, and crashes on one whose contents are damaged.
is_complete() {
  [[ -s $1 && -f $1.complete && ! $1 -nt $1.complete ]]
}

# Fills the cache that it is given the name of, unless another start is doing so. It runs in a subshell.
rehearse() (
  cache=$1 status=0
  if [ -f "$cache.failed" ] && [ -n "$(find "$cache.failed" -mtime -1)" ]; then exit 0; fi
  # The bash of macOS has no BASHPID.
  self=$(exec sh -c 'echo "$PPID"')
  mkdir -p "${cache%/*}" && try_lock "$cache.lock" "$self" 10 || exit 0
  work=$cache.part/$self
  trap 'rm -rf "$work"; rmdir "$cache.part" 2>/dev/null || true; unlock "$cache.lock" "$self"' EXIT
  if is_complete "$cache"; then exit 0; fi
  rm -rf "$cache" "$cache".{complete,failed,part}
  remove_old_caches "${cache%/*}"
  mkdir -p "$work" || exit 0
  add_jvm_options rehearsal
  "${java[@]}" "$make_cache=$work/cache" \
    org.karez.cli.ClassCacheTraining "$work" "$root"/examples/{tutorial,town}.inp || status=$?
  case $status in
    # SIGHUP, SIGINT, SIGKILL and SIGTERM interrupt a rehearsal, and the next start tries again.
    129 | 130 | 137 | 143) ;;
    *) if [ -d "$work" ]; then keep_cache "$status" "$work/cache" "$cache" || touch "$cache.failed" || true; fi ;;
  esac
)

# Takes the rehearsal's exit status, its file and the cache's name. Syncing first keeps a power cut from leaving holes.
keep_cache() {
  [ "$1" = 0 ] && [ -s "$2" ] && { sync "$2" || sync; } && mv "$2" "$3" && touch "$3.complete"
}

# Every upgrade of Karez or Java leaves a cache behind. Those in a folder that have not been read for 30 days go.
remove_old_caches() {
  local file
  for file in "$1"/classes-*.cache; do
    if [ -f "$file" ] && [ -n "$(find "$file" -atime +30 -mtime +30)" ]; then rm -f "$file" "$file.complete"; fi
  done
  find "$1/" -maxdepth 1 -name 'classes-*.cache.*' ! -name '*.complete' -mtime +0 -exec rm -rf {} + || true
}
