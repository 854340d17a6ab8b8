# shellcheck shell=bash disable=SC2154
# The part of bin/karez that builds. It needs $root, and sets $jdk and $cache.

jdk=$("$root/releng/find-jdk")
launcher=$root/bundles/org.karez.cli/target/launcher
stamp=$launcher/built
desktop_stamp=$root/releng/products/target/products/built
build_lock=$root/.build.lock
jars=$launcher/lib scripts=$root/releng/launcher spark=$root/releng/spark/target/spark
# shellcheck source=releng/launcher/jvm.sh
source "$scripts/jvm.sh"
# A cache fits one build of Java, and an update may put another in the same folder.
[[ $release =~ JAVA_RUNTIME_VERSION=\"([^\"/]*) || $release =~ JAVA_VERSION=\"([^\"/]*) ]]
cache=$launcher/classes-${jdk##*/}-${BASH_REMATCH[1]}.cache

# Takes "engine", "desktop" or "spark", as do the functions below.
is_stale() {
  local built=$stamp skipped=org.karez.ui.tests more=("$root/releng/emf" "$scripts/jvm-options.table" "$root/languages")
  if [ "$1" = desktop ]; then
    built=$desktop_stamp more+=("$root/features" "$root/releng/products" "$root/examples" "$root/docs")
  elif [ "$1" = spark ]; then
    built=$spark/built skipped='org.karez.ui*' more+=("$root/releng/spark")
  else
    skipped='org.karez.ui*'
  fi
  [ ! -f "$built" ] || [ -n "$(find "$root/pom.xml" "$root/targetplatform" "$root/bundles" "${more[@]}" \
    \( -name target -o -name src-gen -o -name test -o -name '.*' -o -name pom.tycho -o -name "$skipped" \) -prune -o \
    \( -type f -o -path '*/src/*' \) -newer "$built" -print -quit)" ]
}

# Runs that start together wait for one build.
await_build_lock() {
  local told=false
  until try_lock "$build_lock" "$$" 120; do
    if [ ! -w "$root" ]; then
      echo "Karez has to be built, and $root may not be written to." >&2
      exit 1
    fi
    "$told" || echo "Waiting for another build of Karez. If there is none, remove $build_lock." >&2
    told=true
    sleep 1
  done
  trap 'unlock "$build_lock" "$$"' EXIT
}

build() {
  echo "Building Karez. The first time, this fetches its tools and takes a few minutes." >&2
  mkdir -p "$root/target"
  local log=$root/target/build.log started=$root/target/build.started module=bundles/org.karez.cli
  if [ "$1" = desktop ]; then module=releng/products; fi
  if [ "$1" = spark ]; then module=releng/spark; fi
  touch "$started"
  # Tycho would compile only the changed sources, and not those that use them.
  rm -rf "$root"/bundles/*/target/classes
  if ! (cd "$root" && ./mvnw -B -Dquick -Pspark -am -pl "$module" package) >"$log" 2>&1 </dev/null; then
    { grep -E '^\[(ERROR|FATAL)' "$log" || cat "$log"; } | sed -n 1,30p >&2
    echo "The build failed; its whole log is $log." >&2
    exit 1
  fi
  rehearse "$cache" >>"$log" 2>&1 </dev/null
  if [ "$1" = desktop ]; then cp -p "$started" "$desktop_stamp"; fi
  if [ "$1" = spark ]; then cp -p "$started" "$spark/built"; fi
  mv "$started" "$stamp"
}

build_if_stale() {
  if is_stale "$1"; then
    await_build_lock
    if is_stale "$1"; then build "$1"; fi
    unlock "$build_lock" "$$"
    trap - EXIT
  fi
}
