# shellcheck shell=bash disable=SC2034,SC2154
# How the command line's JVM starts, from a checkout or from an archive. It needs $jdk, $root, $jars, and $scripts as
# its own folder.

# shellcheck source=releng/launcher/jvm-options.sh
source "$scripts/jvm-options.sh"
java=("$jdk/bin/java" -cp "$jars/*")
add_jvm_options command
add_jvm_options script

# shellcheck source=releng/launcher/class-cache.sh
source "$scripts/class-cache.sh"

# Starts with the Spark module in $spark, if it is there. Spark's own libraries come first.
start_with_spark() {
  export SPARK_HOME=$spark SPARK_SCALA_VERSION=2.13 JAVA_HOME=$jdk
  case " $* " in *[\ =]local*) export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1} SPARK_LOCAL_HOSTNAME=localhost ;; esac
  local path="$spark/jars/*:$spark/org.karez.spark.jar" jar
  for jar in "$jars"/*.jar; do [[ $jar = */slf4j-* ]] || path+=:$jar; done
  add_jvm_options spark
  exec "${java[@]}" -cp "$path" ${extra[@]+"${extra[@]}"} org.karez.cli.Main "$@"
}

# Takes the name of the cache, and then the command line. A cache that is missing or damaged is filled in the background.
start_karez() {
  local cached=true
  if ! is_complete "$1"; then
    cached=false
    rehearse "$1" >/dev/null 2>&1 </dev/null &
  fi
  if [ -t 2 ]; then java+=(-Dkarez.progress=true); fi
  if [[ " $*" = *" --spark"* && -d $spark ]]; then start_with_spark "${@:2}"; fi
  if "$cached"; then java+=("$use_cache=$1"); fi
  if [[ ${2:-} = run || ${2:-} = *.* ]]; then
    add_jvm_options short
    java+=("-XX:CompilerDirectivesFile=$scripts/short-run.json")
  else
    add_jvm_options long
  fi
  exec "${java[@]}" ${extra[@]+"${extra[@]}"} org.karez.cli.Main "${@:2}"
}
