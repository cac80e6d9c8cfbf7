# Shared by bin/test-firefox and bin/test-webkit, which source it at the project's root.

# Installs Debian's packages of these names.
apt_install() {
  command -v apt-get >/dev/null || { echo "Install these first: $*" >&2; exit 1; }
  echo "Installing $*"
  $([ "$(id -u)" = 0 ] || echo sudo) sh -c \
    "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $*"
}

# Builds the sites, and goes to the stories.
prepare_stories() {
  command -v npm >/dev/null || apt_install npm
  mvn -B -q --no-transfer-progress -Pstories -pl app-todos,tooling/stories -am -DskipTests package
  cd tooling/stories
}
