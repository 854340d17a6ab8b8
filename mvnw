#!/usr/bin/env bash
# Runs the Maven that Tycho needs on a JDK 21 or newer. Any installed Maven fetches it once,
# through whatever repository settings that Maven has.
set -euo pipefail
version=3.9.16
root=$(cd "$(dirname "$0")" && pwd)
JAVA_HOME=$("$root/releng/find-jdk")
export JAVA_HOME
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
if [ ! -x "$cache/apache-maven-$version/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Karez needs Apache Maven (any 3.x), and there is no mvn on the PATH." >&2
    echo "Install it: 'apt-get install maven', 'dnf install maven' or 'brew install maven'." >&2
    exit 1
  fi
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/fetch.XXXXXX")
  # Outside the project, so that the older Maven does not load .mvn/extensions.xml.
  if ! (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >log 2>&1 &&
    tar xzf ./*.tar.gz); then
    cat "$tmp/log" >&2
    rm -r "$tmp"
    echo "Could not fetch Maven $version. The first build needs to reach Maven Central or your mirror of it." >&2
    exit 1
  fi
  mv "$tmp/apache-maven-$version" "$cache/"
  rm -r "$tmp"
fi
exec "$cache/apache-maven-$version/bin/mvn" "$@"
