# Shared by the scripts beside it: installs missing Debian packages.

install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "Please install what Debian calls: $*" >&2
    exit 1
  fi
  local as_root=()
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  echo "Installing $*" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need COMMAND PACKAGE...
need() {
  command -v "$1" >/dev/null || install_packages "${@:2}"
}

need_build_tools() {
  need "${JAVA_HOME:+$JAVA_HOME/bin/}javac" default-jdk
  need mvn maven
}

# A headless JDK builds the jar but cannot open a window.
need_windowing_jdk() {
  local home
  home=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
  [ -e "$home/lib/libawt_xawt.so" ] || install_packages default-jre
}

# need_font LANGUAGE PACKAGE
need_font() {
  [ -n "$(fc-list ":lang=$1")" ] || install_packages "$2"
}
