#include "osm/read/extract.hpp"

#include <algorithm>
#include <cassert>
#include <map>

#include <osmium/osm.hpp>
#include <tbb/parallel_sort.h>

#include "osm/addresses/address_collector.hpp"
#include "osm/addresses/id_finder.hpp"
#include "osm/read/osm_file.hpp"

namespace tideway::osm {
namespace {

/// Whether the way may have its meaning from a relation.
bool is_bare_line(const Tags& tags, std::span<const OsmId> nodes) {
  return nodes.size() > 1 && nodes.front() != nodes.back() &&
         std::ranges::all_of(tags.pairs, [](const auto& tag) {
           return is_one_of(tag.first, {"name", "source", "note"});
         });
}

/// A relation of the type `route` for a ferry that takes our vehicle.
struct FerryRoute {
  WayTraits traits;
  std::vector<OsmId> ways;
};

class Collector {
 public:
  Collector(const Profile& profile, Skipped& skipped) : profile_(profile), skipped_(skipped) {}

  void add(const osmium::OSMObject& object) {
    tags_.pairs.clear();
    for (const osmium::Tag& tag : object.tags()) tags_.pairs.emplace_back(tag.key(), tag.value());
    if (object.type() == osmium::item_type::node) {
      node(static_cast<const osmium::Node&>(object));
    } else if (object.type() == osmium::item_type::way) {
      way(static_cast<const osmium::Way&>(object));
    } else {
      relation(static_cast<const osmium::Relation&>(object));
    }
  }

  /// Between the ways and the nodes, so that only the nodes in use are ever held.
  void number_nodes() {
    addresses_.end_ways();
    add_bare_ferries();
    std::vector<std::pair<OsmId, std::size_t>> uses(references_.size());
    for (std::size_t k = 0; k < uses.size(); ++k) uses[k] = {references_[k], k};
    references_ = std::vector<OsmId>();
    tbb::parallel_sort(uses, [](const auto& a, const auto& b) { return a.first < b.first; });
    extract_.nodes.reserve(uses.size());
    extract_.way_nodes.resize(uses.size());
    for (const auto& [id, position] : uses) {
      if (extract_.nodes.empty() || extract_.nodes.back().id != id) extract_.nodes.add({.id = id});
      extract_.way_nodes[position] = NodeId(extract_.nodes.size() - 1);
    }
  }

  Extract take() {
    extract_.addresses = addresses_.finish(skipped_);
    return std::move(extract_);
  }

 private:
  void way(const osmium::Way& way) {
    auto traits = read(read_way);
    way_nodes_.clear();
    for (const osmium::NodeRef& node : way.nodes()) {
      if (way_nodes_.empty() || way_nodes_.back() != node.ref()) way_nodes_.push_back(node.ref());
    }
    addresses_.way(way.id(), tags_, way_nodes_, traits.has_value());
    if (traits) {
      add_way(way.id(), std::move(*traits), way_nodes_);
    } else if (is_bare_line(tags_, way_nodes_)) {
      bare_lines_.emplace(way.id(), way_nodes_);
    }
  }

  void add_way(OsmId id, WayTraits traits, std::span<const OsmId> nodes) {
    extract_.ways.push_back({id, std::move(traits), references_.size(), nodes.size()});
    references_.insert(references_.end(), nodes.begin(), nodes.end());
  }

  void ferry_route(const osmium::Relation& relation) {
    // Most such relations only repeat their ways, which have been counted.
    Skipped uncounted;
    auto traits = read_way({tags_, profile_, uncounted});
    if (!traits) return;
    FerryRoute& route = ferry_routes_[relation.id()] = {std::move(*traits), {}};
    for (const osmium::RelationMember& member : relation.members()) {
      const bool is_course = is_one_of(member.role(), {"", "forward", "backward"});
      if (member.type() == osmium::item_type::way && is_course) route.ways.push_back(member.ref());
    }
  }

  /// Some ferries are tagged only on their relation. Its duration is that of all its ways.
  void add_bare_ferries() {
    const std::size_t ways_before = extract_.ways.size();
    for (auto& [relation, route] : ferry_routes_) {
      if (route.ways.size() > 1) route.traits.duration.reset();
      for (const OsmId way : route.ways) {
        const auto line = bare_lines_.extract(way);
        if (!line) continue;
        add_way(way, route.traits, line.mapped());
        if (!route.traits.duration) ++skipped_["ferry durations missing or unreadable, estimated"];
      }
    }
    bare_lines_.clear();
    if (extract_.ways.size() > ways_before) std::ranges::sort(extract_.ways, {}, &Way::id);
  }

  void relation(const osmium::Relation& relation) {
    pass_on_members(relation);
    if (tags_["route"] == "ferry") ferry_route(relation);
    const auto traits = read(read_restriction);
    if (!traits) return;
    Restriction& restriction = extract_.restrictions.emplace_back(Restriction{*traits});
    for (const osmium::RelationMember& member : relation.members()) {
      const std::string_view role = member.role();
      if (member.type() == osmium::item_type::way) {
        if (role == "from") restriction.from_ways.push_back(member.ref());
        if (role == "via") restriction.via_ways.push_back(member.ref());
        if (role == "to") restriction.to_ways.push_back(member.ref());
      } else if (member.type() == osmium::item_type::node && role == "via") {
        restriction.via_nodes.push_back(member.ref());
      }
    }
  }

  void node(const osmium::Node& node) {
    if (!node.location().valid()) return;
    const FixedCoordinate location{node.location().x(), node.location().y()};
    addresses_.node(node.id(), tags_, location);
    const auto found = finder_.find(extract_.nodes, node.id());
    if (!found) return;
    const NodeId id(*found);
    Node& known = extract_.nodes[id];
    known.location = location;
    known.is_present = true;
    if (tags_.pairs.empty()) return;
    const NodeTraits traits = read(read_node);
    known.has_traits = traits != NodeTraits{};
    if (known.has_traits) extract_.node_traits[id] = traits;
  }

  template <typename Traits>
  Traits read(Traits (*rules)(const TagReader&)) {
    // Tags are read once for each direction, but an object counts once for each reason.
    Skipped reasons;
    Traits traits = rules({tags_, profile_, reasons});
    for (const auto& [reason, times] : reasons) ++skipped_[reason];
    return traits;
  }

  void pass_on_members(const osmium::Relation& relation) {
    std::vector<Member> members;
    for (const osmium::RelationMember& member : relation.members()) {
      const auto kind = static_cast<ObjectKind>(osmium::item_type_to_nwr_index(member.type()));
      members.push_back({{kind, member.ref()}, member.role()});
    }
    addresses_.relation(relation.id(), tags_, members);
  }

  const Profile& profile_;
  Skipped& skipped_;
  Tags tags_;
  std::vector<OsmId> references_;
  std::vector<OsmId> way_nodes_;
  std::map<OsmId, std::vector<OsmId>> bare_lines_;
  std::map<OsmId, FerryRoute> ferry_routes_;
  IdFinder finder_;
  AddressCollector addresses_;
  Extract extract_;
};

/// Nothing if the file turns out to need its copies chosen.
std::optional<Extract> collect(const OsmFile& file, const Profile& profile, Skipped& skipped) {
  Collector collector(profile, skipped);
  const auto add = [&](const osmium::OSMObject& object) { collector.add(object); };
  if (!file.read(OsmFile::Part::ways_and_relations, add)) return std::nullopt;
  collector.number_nodes();
  if (!file.read(OsmFile::Part::nodes, add)) return std::nullopt;
  return collector.take();
}

}  // namespace

Extract read_extract(const Path& path, const Profile& profile, Skipped& skipped) {
  assert(skipped.empty());
  OsmFile file(path);
  if (auto extract = collect(file, profile, skipped)) return std::move(*extract);
  skipped.clear();
  file.choose_copies(skipped);
  Extract extract = collect(file, profile, skipped).value();
  // So that the graph does not depend on the order of the file.
  std::ranges::sort(extract.ways, {}, &Way::id);
  return extract;
}

}  // namespace tideway::osm
