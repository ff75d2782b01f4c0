#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "base/io/files.hpp"
#include "osm/read/copies.hpp"
#include "osm/read/editor_marks.hpp"
#include "osm/rules/tags.hpp"

namespace osmium {
class OSMObject;
}  // namespace osmium

namespace tideway::osm {

/// An OpenStreetMap file, read as one state of the map: each object once, and no deleted one.
///
/// Most files list each kind of object by rising id, which shows that none is repeated. A pass
/// gives up as soon as that fails. The caller then has the copies chosen, and starts afresh.
class OsmFile {
 public:
  enum class Part : std::uint8_t { nodes, ways_and_relations };
  using Visitor = std::function<void(const osmium::OSMObject&)>;

  /// Throws InputError if it is neither PBF nor XML.
  explicit OsmFile(Path path);

  /// False if it gave up, which it never does once the copies are chosen.
  bool read(Part part, const Visitor& visit) const;

  /// Takes a pass of its own, and counts what it passes over.
  void choose_copies(Skipped& skipped);

 private:
  bool is_deleted(const osmium::OSMObject& object) const;

  Path path_;
  std::string format_;
  IdsByKind marked_deletions_;
  /// For nodes, ways and relations.
  std::optional<std::array<CopyChooser::Choice, 3>> choices_;
};

}  // namespace tideway::osm
