# shellcheck shell=bash disable=SC2034,SC2154
# How the command line's JVM starts, from a checkout or from an archive. It needs $jdk, $root, $jars, and $scripts as
# its own folder.

# The JVM's own log would go to standard output, for instance when it passes over a cache that no longer fits.
# The export lets a batch load the Vector API when it first needs it.
java=("$jdk/bin/java" -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -Xlog:disable
  -XX:+UseSerialGC -XX:-UsePerfData -XX:+UseTransparentHugePages -XX:ArchiveRelocationMode=0
  --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -cp "$jars/*")

# shellcheck source=releng/launcher/class-cache.sh
source "$scripts/class-cache.sh"

# A run is mostly over in seconds, so loops are compiled early. Its output is the same in every locale.
short_run=(-XX:Tier3BackEdgeThreshold=7000 -Djava.locale.providers=HOST "-XX:CompilerDirectivesFile=$scripts/short-run.json")

# Starts with the Spark module in $spark, if it is there. Spark's own libraries come first, and its log is off unless
# KAREZ_JAVA_OPTS names another configuration.
start_with_spark() {
  export SPARK_HOME=$spark SPARK_SCALA_VERSION=2.13 JAVA_HOME=$jdk
  case " $* " in *[\ =]local*) export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1} SPARK_LOCAL_HOSTNAME=localhost ;; esac
  local path="$spark/jars/*:$spark/org.karez.spark.jar" jar opened=()
  for jar in "$jars"/*.jar; do [[ $jar = */slf4j-* ]] || path+=:$jar; done
  for jar in java.lang java.lang.invoke java.nio java.util java.util.concurrent sun.nio.ch; do
    opened+=("--add-opens=java.base/$jar=ALL-UNNAMED")
  done
  exec "${java[@]}" "${opened[@]}" --enable-native-access=ALL-UNNAMED -cp "$path" \
    -Dlog4j2.configurationFile=classpath:org/karez/spark/log4j2.properties ${extra[@]+"${extra[@]}"} org.karez.cli.Main "$@"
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
  if [[ ${2:-} = run || ${2:-} = *.* ]]; then java+=("${short_run[@]}"); else java+=(-XX:-AOTReplayTraining); fi
  exec "${java[@]}" ${extra[@]+"${extra[@]}"} org.karez.cli.Main "${@:2}"
}
