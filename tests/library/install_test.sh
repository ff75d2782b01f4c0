#!/usr/bin/env bash
# install_test.sh BUILD TOWN CMAKE_OPTION...: installs into a scratch folder, and plans a day with
# the example built on that installation. The installed program checks the plan.
set -euo pipefail

build=$1 town=$2
checkout=$(realpath "$(dirname "$0")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# An installation must survive a move.
cmake --install "$build" --prefix "$scratch/first"
mv first prefix
test -s prefix/share/man/man1/tideway.1
test -s prefix/share/bash-completion/completions/tideway

if grep -rIF "$checkout/" prefix/lib* prefix/include; then
  echo "the installation refers to the checkout" >&2
  exit 1
fi
if grep -rh '#include' prefix/include | grep -vE '^#include (<[a-z_]+>|"tideway/[a-z]+\.hpp")$'; then
  echo "an installed header needs more than the standard library" >&2
  exit 1
fi

cmake -G Ninja -S prefix/share/doc/tideway/examples/cpp -B consumer \
  -DCMAKE_PREFIX_PATH="$scratch/prefix" "${@:3}"
cmake --build consumer
consumer/plan_day "$town/town.osm.pbf" UTC "$town/traces.csv" "$town/orders.json"
prefix/bin/tideway check "$town/orders.json" plan.json --map day.map --traffic day.traffic |
  grep 'Checked 30 of 30 orders'
