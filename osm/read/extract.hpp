#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/io/files.hpp"
#include "engine/graph/address_book.hpp"
#include "osm/rules/node_rules.hpp"
#include "osm/rules/restriction_rules.hpp"
#include "osm/rules/way_rules.hpp"

namespace tideway::osm {

using NodeId = Id<struct NodeTag>;

struct Node {
  OsmId id = 0;
  FixedCoordinate location;
  /// False if a way refers to it but the file lacks it.
  bool is_present = false;
  /// Has an entry in `Extract::node_traits`.
  bool has_traits = false;
};

struct Way {
  OsmId id = 0;
  WayTraits traits;
  std::size_t first_node = 0;
  std::size_t node_count = 0;
};

struct Restriction {
  RestrictionTraits traits;
  std::vector<OsmId> from_ways;
  std::vector<OsmId> via_nodes;
  std::vector<OsmId> via_ways;
  std::vector<OsmId> to_ways;
};

/// The part of an OpenStreetMap file that matters to one vehicle.
struct Extract {
  /// Sorted by id. They are large, so they are not moved as more come.
  std::deque<Way> ways;
  std::vector<NodeId> way_nodes;
  /// Those that the ways refer to, sorted by id.
  IdVector<NodeId, Node> nodes;
  std::unordered_map<NodeId, NodeTraits> node_traits;
  std::vector<Restriction> restrictions;
  AddressBook addresses;

  std::span<const NodeId> nodes_of(const Way& way) const {
    return std::span(way_nodes).subspan(way.first_node, way.node_count);
  }

  NodeTraits traits_of(NodeId node) const {
    return nodes[node].has_traits ? node_traits.at(node) : NodeTraits{};
  }
};

/// Reads PBF or XML, plain, gzipped or bzipped, whatever the file's name and order of objects.
/// An object that occurs several times counts once.
Extract read_extract(const Path& path, const Profile& profile, Skipped& skipped);

}  // namespace tideway::osm
