# shellcheck shell=bash disable=SC2154
# The part of bin/karez that builds the headless bundles. It needs $root, and sets $java, $cache and $use_cache.

jdk=$("$root/releng/find-jdk")
launcher=$root/bundles/org.karez.cli/target/launcher
stamp=$launcher/built
cache=$launcher/classes-${jdk##*/}.cache
# The JVM's own log would go to standard output, for instance when it passes over a cache that no longer fits.
java=("$jdk/bin/java" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -cp "$launcher/lib/*")

# From Java 25 the cache holds linked classes and profiles; before that, parsed classes.
if [[ $(<"$jdk/release") =~ JAVA_VERSION=\"2[1-4][.\"] ]]; then
  make_cache=-XX:ArchiveClassesAtExit use_cache=-XX:SharedArchiveFile
else
  # shellcheck disable=SC2034
  make_cache=-XX:AOTCacheOutput use_cache=-XX:AOTCache
fi

is_stale() {
  [ ! -f "$stamp" ] || [ -n "$(find "$root/pom.xml" "$root/targetplatform" "$root/bundles" "$root/releng/emf" \
    \( -name target -o -name src-gen -o -name test -o -name '.*' -o -name pom.tycho \) -prune -o \
    \( -type f -o -path '*/src/*' \) -newer "$stamp" -print -quit)" ]
}

# Runs that start together wait for one build. The lock is a link to its owner's process number.
lock() {
  until ln -s "$$" "$root/.build.lock" 2>/dev/null; do
    if [ ! -w "$root" ]; then
      echo "Karez has to be built, and $root may not be written to." >&2
      exit 1
    fi
    if owner=$(readlink "$root/.build.lock") && ! kill -0 "$owner" 2>/dev/null; then
      rm -f "$root/.build.lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$root/.build.lock"' EXIT
}

unlock() {
  rm -f "$root/.build.lock"
  trap - EXIT
}

build() {
  echo "Building Karez. The first time, this fetches its tools and takes a minute or two." >&2
  mkdir -p "$root/target"
  local log=$root/target/build.log started=$root/target/build.started
  touch "$started"
  if ! (cd "$root" && ./mvnw -B -Dquick -am -pl targetplatform,bundles/org.karez.cli package) >"$log" 2>&1 </dev/null; then
    { grep -E '^\[(ERROR|FATAL)' "$log" || cat "$log"; } | sed -n 1,30p >&2
    echo "The build failed; its whole log is $log." >&2
    exit 1
  fi
  # A sample run fills the JVM's class cache. Karez works without one, but starts more slowly.
  "${java[@]}" "$make_cache=$cache" org.karez.cli.Main run "$root/examples/town.inp" \
    "$launcher/sample.rpt" "$launcher/sample.out" >>"$log" 2>&1 </dev/null || rm -f "$cache"
  mv "$started" "$stamp"
}

build_if_stale() {
  if is_stale; then
    lock
    if is_stale; then build; fi
    unlock
  fi
}
