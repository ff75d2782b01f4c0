#include "engine/graph/verify_map.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <functional>

#include "base/core/input_limits.hpp"

namespace tideway {
namespace {

/// Twice round the Earth.
constexpr Metres longest_road = 8e7;

/// Whether `starts` cuts `items` things into `groups` consecutive runs.
template <typename Group, typename Item>
bool cuts(const Array<Group, Item>& starts, std::size_t groups, std::size_t items) {
  return starts.size() == groups + 1 && starts.size() > 0 && std::ranges::is_sorted(starts) &&
         starts.values().front() == Item(0) && starts.values().back() == Item(items);
}

template <typename Key>
bool holds_for_all(IdRange<Key> ids, const auto& is_sound) {
  for (const Key id : ids) {
    if (!is_sound(id)) return false;
  }
  return true;
}

/// To read any other byte as a bool is undefined.
bool is_flag(const bool& flag) {
  unsigned char byte = 0;
  std::memcpy(&byte, &flag, 1);
  return byte <= 1;
}

bool is_on_earth(FixedCoordinate location) { return location.degrees().on_earth(); }

bool is_link_time(float seconds) { return seconds >= 0 && seconds <= most::link_seconds; }

bool has_fitting_sizes(const RoadGraph& graph) {
  const SearchGraph& search = graph.search;
  const std::size_t edges = graph.edges.size();
  return edges > 0 && cuts(graph.first_edge, graph.junction_count(), edges) &&
         cuts(graph.first_turn, edges, graph.turns.size()) &&
         cuts(search.first_state, edges, search.state_count()) &&
         cuts(search.first_arc, search.state_count(), search.arcs.size()) &&
         search.connections.size() == edges && graph.point_offsets.size() == graph.points.size() &&
         graph.letters.size() > 0 && graph.letters.values().back() == '\0';
}

bool has_sound_shape(const RoadGraph& graph, const Road& road) {
  if (road.first_point >= road.last_point || !graph.points.has(road.last_point)) return false;
  const auto offsets = graph.point_offsets.slice(road.first_point, road.last_point.next());
  return offsets.front() == 0 && offsets.back() == road.length && road.length <= longest_road &&
         std::ranges::adjacent_find(offsets, std::not_fn(std::less_equal())) == offsets.end();
}

bool is_sound_road(const RoadGraph& graph, RoadId id) {
  const Road& road = graph.roads[id];
  const auto is_own = [&](EdgeId edge) {
    return !edge.valid() || (graph.edges.has(edge) && graph.edges[edge].road == id);
  };
  return has_sound_shape(graph, road) && road.forward != road.backward && is_own(road.forward) &&
         is_own(road.backward) && graph.letters.has(road.name) &&
         road.road_class <= RoadClass::other && is_flag(road.is_link) &&
         is_flag(road.is_roundabout) && is_flag(road.takes_stops);
}

bool is_sound_edge(const RoadGraph& graph, EdgeId id) {
  const Edge& edge = graph.edges[id];
  if (std::max(edge.tail, edge.head).index() >= graph.junction_count() ||
      !graph.roads.has(edge.road) || !is_flag(edge.reversed)) {
    return false;
  }
  const Road& road = graph.roads[edge.road];
  return id == (edge.reversed ? road.backward : road.forward) &&
         graph.first_edge[edge.tail] <= id && id < graph.first_edge[edge.tail.next()] &&
         is_link_time(edge.seconds) && edge.access < Access::closed;
}

bool has_sound_turns(const RoadGraph& graph, EdgeId edge) {
  return holds_for_all(graph.turns_from(edge), [&](TurnId id) {
    const Turn& turn = graph.turns[id];
    return graph.edges.has(turn.to) && graph.edges[turn.to].tail == graph.edges[edge].head &&
           is_link_time(turn.seconds) && turn.access <= Access::closed &&
           turn.awkwardness <= Awkwardness::dangerous;
  });
}

bool has_sound_states(const RoadGraph& graph, EdgeId edge) {
  const SearchGraph& search = graph.search;
  const auto is_sound_arc = [&](const Arc& arc) {
    return graph.first_turn[edge] <= arc.turn && arc.turn < graph.first_turn[edge.next()] &&
           search.edge_of.has(arc.head) && search.edge_of[arc.head] == graph.turns[arc.turn].to;
  };
  const auto is_sound_state = [&](StateId state) {
    return search.edge_of[state] == edge &&
           std::ranges::all_of(search.arcs_from(state), is_sound_arc);
  };
  return !search.states_of(edge).empty() && holds_for_all(search.states_of(edge), is_sound_state) &&
         search.connections[edge].access <= Access::closed;
}

bool has_sound_bans(const RoadGraph& graph) {
  const auto is_sound = [&](const BanStep& step) {
    return graph.edges.has(step.edge) && step.access <= Access::closed;
  };
  return std::ranges::all_of(graph.bans, is_sound) &&
         (graph.bans.size() == 0 || graph.bans.values().back().access != Access::open);
}

}  // namespace

void verify_map(const RoadGraph& graph, const Container& file) {
  const auto require_all = [&](auto ids, const auto& is_sound, std::string_view part) {
    file.require(holds_for_all(ids, [&](auto id) { return is_sound(graph, id); }), part);
  };
  const Bounds& bounds = graph.facts.bounds;
  file.require(bounds.south_west.on_earth() && bounds.north_east.on_earth(), "facts");
  file.require(has_fitting_sizes(graph), "array sizes");
  file.require(std::ranges::all_of(graph.points, is_on_earth, &ShapePoint::location), "points");
  require_all(graph.roads.ids(), is_sound_road, "roads");
  require_all(graph.edges.ids(), is_sound_edge, "edges");
  require_all(graph.edges.ids(), has_sound_turns, "turns");
  require_all(graph.edges.ids(), has_sound_states, "states");
  file.require(has_sound_bans(graph), "bans");
}

void verify_signposts(const Signposts& signposts, const Container& file) {
  const auto& letters = signposts.letters;
  const auto is_sound = [&](const Signpost& post) {
    return letters.has(post.ref) && letters.has(post.forward_destination) &&
           letters.has(post.backward_destination);
  };
  file.require(letters.size() > 0 && letters.values().back() == '\0', "signpost_letters");
  file.require(std::ranges::all_of(signposts.posts, is_sound) &&
                   std::ranges::is_sorted(signposts.posts, {}, &Signpost::road),
               "signposts");
}

void verify_addresses(const AddressBook& book, const Container& file) {
  const auto are_texts = [&](auto... ids) { return (book.letters.has(ids) && ...); };
  const auto is_sound_house = [&](const House& house) {
    return is_on_earth(house.location) && are_texts(house.number, house.street) &&
           book.areas.has(house.area);
  };
  const auto is_sound_name = [&](const auto& named) {
    return is_on_earth(named.location) && are_texts(named.name, named.other_name);
  };
  const auto require_all = [&](const auto& array, std::string_view part, const auto& is_sound) {
    file.require(std::ranges::all_of(array, is_sound), part);
  };
  file.require(book.letters.size() > 0 && book.letters[no_text] == '\0' &&
                   book.letters.values().back() == '\0',
               "address_letters");
  file.require(book.areas.size() > 0, "postal_areas");
  require_all(book.areas, "postal_areas", [&](const PostalArea& area) {
    return are_texts(area.postcode, area.city, area.suburb);
  });
  require_all(book.houses, "houses", is_sound_house);
  require_all(book.lines, "number_lines", [&](const NumberLine& line) {
    return is_on_earth(line.from) && is_on_earth(line.to) && line.step > 0 &&
           std::isfinite(line.from_number - line.to_number) && are_texts(line.street) &&
           book.areas.has(line.area);
  });
  require_all(book.landmarks, "landmarks", [&](const NamedPlace& landmark) {
    return are_texts(landmark.name) && is_sound_house(landmark.house);
  });
  require_all(book.localities, "localities", [&](const Locality& locality) {
    return is_sound_name(locality) && locality.rank <= LocalityRank::city;
  });
  require_all(book.street_names, "street_names", is_sound_name);
}

}  // namespace tideway
