#include "osm/read/extract.hpp"

#include <algorithm>
#include <exception>

#include <osmium/io/any_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>
#include <tbb/global_control.h>
#include <tbb/parallel_sort.h>

#include "base/core/error.hpp"
#include "base/core/out_of_memory.hpp"
#include "osm/addresses/address_collector.hpp"
#include "osm/addresses/id_finder.hpp"

namespace tideway::osm {
namespace {

/// As libosmium spells it. Downloads are often misnamed, so the content decides where it can.
std::string format_of(const Path& path) {
  const MappedFile file(path);
  const std::string_view start = file.bytes().substr(0, 256);
  if (start.empty()) throw InputError("{}: the file is empty", path.string());
  const std::string packed = ending_of(path.stem()) == ".pbf" ? "pbf" : "osm";
  if (start.starts_with("\x1f\x8b")) return packed + ".gz";
  if (start.starts_with("BZh")) return packed + ".bz2";
  if (start.find("OSMHeader") != std::string_view::npos) return "pbf";
  if (start.find('<') <=
      start.find_first_not_of(std::string_view("\xef\xbb\xbf\xff\xfe\0 \t\r\n", 10))) {
    return "osm";
  }
  throw InputError(
      "{}: not a map; give an OpenStreetMap file (PBF or XML) or a .map from `tideway "
      "import`",
      path.string());
}

class Collector : public osmium::handler::Handler {
 public:
  Collector(const Profile& profile, Skipped& skipped) : profile_(profile), skipped_(skipped) {}

  void way(const osmium::Way& way) {
    load_tags(way);
    auto traits = read(read_way);
    way_nodes_.clear();
    for (const osmium::NodeRef& node : way.nodes()) {
      if (way_nodes_.empty() || way_nodes_.back() != node.ref()) way_nodes_.push_back(node.ref());
    }
    addresses_.way(way.id(), tags_, way_nodes_, traits.has_value());
    if (!traits) return;
    const std::size_t first = references_.size();
    references_.insert(references_.end(), way_nodes_.begin(), way_nodes_.end());
    extract_.ways.push_back({way.id(), std::move(*traits), first, references_.size() - first});
  }

  void relation(const osmium::Relation& relation) {
    load_tags(relation);
    pass_on_members(relation);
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

  /// Between the ways and the nodes, so that only the nodes in use are ever held.
  void number_nodes() {
    addresses_.end_ways();
    std::vector<std::pair<OsmId, std::size_t>> uses(references_.size());
    for (std::size_t k = 0; k < uses.size(); ++k) uses[k] = {references_[k], k};
    references_ = std::vector<OsmId>();
    tbb::parallel_sort(uses);
    extract_.way_nodes.resize(uses.size());
    for (const auto& [id, position] : uses) {
      if (extract_.nodes.empty() || extract_.nodes.back().id != id) extract_.nodes.add({.id = id});
      extract_.way_nodes[position] = NodeId(extract_.nodes.size() - 1);
    }
  }

  void node(const osmium::Node& node) {
    if (!node.visible() || !node.location().valid()) return;
    const FixedCoordinate location{node.location().x(), node.location().y()};
    load_tags(node);
    addresses_.node(node.id(), tags_, location);
    const auto found = finder_.find(extract_.nodes, node.id());
    if (!found) return;
    const NodeId id(*found);
    Node& known = extract_.nodes[id];
    known.location = location;
    known.is_present = true;
    known.has_traits = !node.tags().empty();
    if (known.has_traits) extract_.node_traits[id] = read(read_node);
  }

  Extract take() {
    extract_.addresses = addresses_.finish(skipped_);
    return std::move(extract_);
  }

 private:
  void load_tags(const osmium::OSMObject& object) {
    tags_.pairs.clear();
    // An editor's file keeps the objects that were deleted in it.
    if (!object.visible()) return;
    for (const osmium::Tag& tag : object.tags()) tags_.pairs.emplace_back(tag.key(), tag.value());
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
  IdFinder finder_;
  AddressCollector addresses_;
  Extract extract_;
};

void read_pass(const osmium::io::File& file, osmium::osm_entity_bits::type kinds,
               Collector& collector) {
  using tbb::global_control;
  osmium::thread::Pool pool(
      static_cast<int>(global_control::active_value(global_control::max_allowed_parallelism)));
  osmium::io::Reader reader(file, kinds, pool, osmium::io::read_meta::no);
  if (reader.header().has_multiple_object_versions()) {
    throw std::runtime_error("it holds changes or history, not one state of the map");
  }
  osmium::apply(reader, collector);
  reader.close();
}

}  // namespace

Extract read_extract(const Path& path, const Profile& profile, Skipped& skipped) {
  // An absolute path, because libosmium takes "-" for standard input and "http:" for a download.
  const osmium::io::File file(std::filesystem::absolute(path).string(), format_of(path));
  Collector collector(profile, skipped);
  try {
    read_pass(file, osmium::osm_entity_bits::way | osmium::osm_entity_bits::relation, collector);
    collector.number_nodes();
    read_pass(file, osmium::osm_entity_bits::node, collector);
  } catch (const std::exception& error) {
    if (is_out_of_memory(error)) throw std::bad_alloc();
    throw InputError("{}: truncated, damaged or not a map ({}); download it again", path.string(),
                     error.what());
  }
  return collector.take();
}

}  // namespace tideway::osm
