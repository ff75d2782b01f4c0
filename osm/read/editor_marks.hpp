#pragma once

#include <array>
#include <set>
#include <string>

#include "base/io/files.hpp"
#include "engine/graph/elements.hpp"

namespace tideway::osm {

/// Of nodes, ways and relations.
using IdsByKind = std::array<std::set<OsmId>, 3>;

/// JOSM saves what its user has deleted with `action="delete"`, which libosmium does not read.
/// `format` is as libosmium spells it. A damaged text is left for libosmium to refuse.
IdsByKind find_marked_deletions(const Path& path, const std::string& format);

}  // namespace tideway::osm
