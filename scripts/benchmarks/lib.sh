# shellcheck shell=bash
# What the benchmarks share: $root, a $scratch folder that is removed at the end, $corpus, and bench_java.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export corpus=${PROVISO_CORPUS:-}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

die() {
  echo "bench: $*" >&2
  exit 2
}

# need_documents "$@": for a benchmark that reads real documents. Status 77 tells scripts/bench that it was skipped.
need_documents() {
  if (($# > 0)); then
    [[ -e $1 ]] || die "there is no file or folder $1."
  elif [[ -z $corpus ]]; then
    echo "bench: ${0##*/} reads real documents. Give them as an argument, or set PROVISO_CORPUS; see docs/benchmarks.md." >&2
    exit 77
  else
    [[ -d $corpus ]] || die "PROVISO_CORPUS is $corpus, which is not a folder."
  fi
}

# Builds the product, the Lambda zips and the test classes, if any source is newer than the last such build.
build_all() {
  local classpath=$root/infra/system-tests/target/classpath.txt
  if [[ ! -f $classpath || -n $(cd "$root" && find pom.xml {functions,infra}/*/pom.xml {functions,infra}/*/src \
    -name node_modules -prune -o -newer "$classpath" -print -quit) ]]; then
    echo "bench: building" >&2
    (cd "$root" && mvn -B -q package -DskipTests -Dassembly.skipAssembly \
      dependency:build-classpath -Dmdep.outputFile=target/classpath.txt) >&2
    touch "$classpath"
  fi
}

# bench_java [JVM OPTION...] CLASS [ARGUMENT...]: runs a main class from the tests of document, pdf, core, local or system-tests.
bench_java() {
  build_all
  java -Djava.awt.headless=true "-Dproviso.root=$root" \
    -cp "$root/infra/system-tests/target/test-classes:$(<"$root/infra/system-tests/target/classpath.txt")" "$@"
}

# Sets $baseline to a built checkout of $release: PROVISO_BASELINE, or one that is made from git.
need_release() {
  release=5531298
  baseline=${PROVISO_BASELINE:-${XDG_CACHE_HOME:-$HOME/.cache}/proviso/release-$release}
  if [[ ! -e $baseline ]]; then
    git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null ||
      die "commit $release is not in this checkout. Fetch the whole history, or set PROVISO_BASELINE."
    mkdir -p "$baseline.new"
    git -C "$root" archive $release | tar -xC "$baseline.new"
    mv "$baseline.new" "$baseline"
  fi
  [[ -x $baseline/scripts/proviso ]] || die "$baseline is not a checkout of Proviso."
  env -u GEMINI_API_KEY "$baseline/scripts/proviso" --version >/dev/null
}
