#include "tests/support/sketch.hpp"

#include <algorithm>
#include <cctype>

#include "base/core/text.hpp"
#include "engine/search/router.hpp"
#include "tests/support/files.hpp"

namespace tideway::test {
namespace {

constexpr Coordinate north_west_corner{10, 45};

std::string tags_xml(std::string_view tags) {
  std::string xml;
  for (const std::string_view tag : split(tags, '|')) {
    if (tag.empty()) continue;
    std::string value;
    for (const unsigned char letter : tag.substr(tag.find('=') + 1)) {
      value += letter < 0x80 ? fmt::format("&#{};", letter == '!' ? int{'|'} : int{letter})
                             : std::string(1, static_cast<char>(letter));
    }
    xml += fmt::format(R"(<tag k="{}" v="{}"/>)", tag.substr(0, tag.find('=')), value);
  }
  return xml;
}

}  // namespace

Sketch::Sketch(std::string_view drawing, Metres grid) {
  Offset cursor;
  for (const char letter : drawing) {
    if (std::isalnum(letter) != 0)
      places_[letter] = LocalPlane(north_west_corner).coordinate(cursor);
    cursor =
        letter == '\n' ? Offset{0, cursor.north - grid} : Offset{cursor.east + grid, cursor.north};
  }
}

Sketch& Sketch::way(const std::string& nodes, const std::string& tags) {
  const bool has_kind =
      tags.starts_with("highway=") || tags.starts_with("route=") || tags.starts_with('|');
  ways_.emplace_back(nodes, has_kind ? tags : "highway=residential|" + tags);
  return *this;
}

Sketch& Sketch::ways(std::string_view list, const std::string& tags) {
  for (const std::string_view nodes : split(list, ' ')) way(std::string(nodes), tags);
  return *this;
}

Sketch& Sketch::node(char name, const std::string& tags) {
  node_tags_[name] = tags;
  return *this;
}

Sketch& Sketch::restriction(const std::string& tags, std::string_view members) {
  const auto names = split(members, ' ');
  std::string xml = tags_xml(tags.find('=') == std::string::npos ? "restriction=" + tags : tags);
  if (tags.find("type=") == std::string::npos) xml += tags_xml("type=restriction");
  for (std::size_t k = 0; k < names.size(); ++k) {
    xml += member_xml(names[k], k == 0 ? "from" : k + 1 == names.size() ? "to" : "via");
  }
  relations_.push_back(xml);
  return *this;
}

Sketch& Sketch::relation(const std::string& tags, std::string_view members) {
  std::string xml = tags_xml(tags);
  for (const std::string_view member : split(members, ' ')) {
    const auto parts = split(member, ':');
    xml += member_xml(parts[1], parts[0]);
  }
  relations_.push_back(xml);
  return *this;
}

std::string Sketch::member_xml(std::string_view name, std::string_view role) const {
  const bool is_node = name.size() == 1;
  return fmt::format(R"(<member type="{}" ref="{}" role="{}"/>)", is_node ? "node" : "way",
                     is_node ? name[0] : id_of(std::string(name)), role);
}

Coordinate Sketch::beside(char name, Offset offset) const {
  return LocalPlane((*this)[name]).coordinate(offset);
}

OsmId Sketch::id_of(const std::string& way) const {
  return std::ranges::find(ways_, way, &decltype(ways_)::value_type::first) - ways_.begin() + 1;
}

std::string Sketch::xml() const {
  std::string xml = R"(<osm version="0.6">)";
  for (const auto& [name, place] : places_) {
    xml += fmt::format(R"(<node id="{}" lon="{:.7f}" lat="{:.7f}">{}</node>)", int{name}, place.lon,
                       place.lat, node_tags_.contains(name) ? tags_xml(node_tags_.at(name)) : "");
  }
  for (const auto& [nodes, tags] : ways_) {
    xml += fmt::format(R"(<way id="{}">{})", id_of(nodes), tags_xml(tags));
    for (const char name : nodes) xml += fmt::format(R"(<nd ref="{}"/>)", int{name});
    xml += "</way>";
  }
  for (std::size_t k = 0; k < relations_.size(); ++k) {
    xml += fmt::format(R"(<relation id="{}">{}</relation>)", k + 1, relations_[k]);
  }
  return xml + "</osm>";
}

RoadGraph Sketch::graph(ImportOptions options) const {
  if (!options.zone) options.zone = Zone();
  return import_osm(Scratch().write("sketch.osm", xml()), options);
}

Network Sketch::network(const ImportOptions& options) const {
  const RoadGraph roads = graph(options);
  return {roads, free_flow_traffic(roads)};
}

std::optional<Trip> Sketch::trip(const Network& network, char from, char to,
                                 Instant departure) const {
  const auto start = snap(network, (*this)[from]);
  const auto end = snap(network, (*this)[to]);
  return start && end ? Router(network).route(*start, *end, departure) : std::nullopt;
}

std::string Sketch::path(const Network& network, char from, char to, Instant departure) const {
  return letters_of(trip(network, from, to, departure), network.graph);
}

std::string Sketch::path(char from, char to, const ImportOptions& options) const {
  return path(network(options), from, to);
}

std::string letters_of(const std::optional<Trip>& trip, const RoadGraph& graph) {
  if (!trip) return "none";
  std::string letters;
  for (const OsmId node : nodes_of(*trip, graph)) letters += static_cast<char>(node);
  return letters;
}

}  // namespace tideway::test
