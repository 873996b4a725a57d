#!/bin/sh
# Runs the installed Maven, or else the one pinned in .mvn/maven.properties, fetched once from MVNW_REPOURL.
set -eu

if command -v mvn >/dev/null 2>&1; then
  exec mvn "$@"
fi

pinned() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'
}

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

download() {
  if command -v curl >/dev/null 2>&1; then curl -fsSL "$1"; else wget -qO- "$1"; fi
}

sha256() {
  if command -v sha256sum >/dev/null 2>&1; then sha256sum; else shasum -a 256; fi | cut -d' ' -f1
}

version=$(pinned version)
name=apache-maven-$version
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper

if [ ! -x "$cache/$name/bin/mvn" ]; then
  [ -n "${MVNW_REPOURL:-}" ] ||
    fail "install Maven (apt install maven, brew install maven), or set MVNW_REPOURL to a Maven repository to fetch it from."
  mkdir -p "$cache"
  draft=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  download "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$name-bin.tar.gz" >"$draft/maven.tar.gz" ||
    fail "could not fetch Maven $version from MVNW_REPOURL."
  [ "$(sha256 <"$draft/maven.tar.gz")" = "$(pinned tarSha256)" ] ||
    fail "what MVNW_REPOURL sent is not Maven $version: its SHA-256 differs from the one in .mvn/maven.properties."
  tar -xzf "$draft/maven.tar.gz" -C "$draft"
  # Another mvnw may have been quicker.
  [ -x "$cache/$name/bin/mvn" ] || mv "$draft/$name" "$cache/"
  rm -rf "$draft"
fi

exec "$cache/$name/bin/mvn" "$@"
