# shellcheck shell=bash disable=SC2154
# The part of bin/karez that starts the workbench. KAREZ_HOME is where that keeps preferences and recovery copies.

case $(uname -sm) in
  "Linux x86_64") product=linux/gtk/x86_64 ;;
  "Darwin arm64") product=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  MINGW*x86_64 | MSYS*x86_64) product=win32/win32/x86_64 ;;
  *)
    echo "The workbench is built for Linux and Windows on x86-64, and macOS on ARM; this is $(uname -sm)." >&2
    exit 1
    ;;
esac
if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  echo "The workbench needs a screen, and DISPLAY is not set. Start it in a graphical session, or use 'karez run'." >&2
  exit 1
fi

build_if_stale desktop
# shellcheck source=releng/launcher/language.sh
source "$scripts/language.sh"
choose_language "${KAREZ_HOME:-$HOME/.karez}" "$@"
java=("$jdk/bin/java")
add_jvm_options workbench
if [ "$(uname)" = Darwin ]; then add_jvm_options macos; fi
exec "${java[@]}" ${extra[@]+"${extra[@]}"} \
  -jar "$root/releng/products/target/products/karez-desktop/$product"/plugins/org.eclipse.equinox.launcher_*.jar \
  -data "${KAREZ_HOME:-$HOME/.karez}" -nosplash --launcher.suppressErrors \
  ${language[@]+"${language[@]}"} ${rest[@]+"${rest[@]}"}
