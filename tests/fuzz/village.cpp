#include "tests/fuzz/village.hpp"

#include <stdexcept>

namespace tideway::fuzz {

const test::Sketch& village_sketch() {
  static const test::Sketch sketch = test::Sketch("A-B-C\nD-E-F", 200)
                                         .ways("AB BC", "highway=primary|name=High Street")
                                         .ways("CFE ED")
                                         .way("BE", "oneway=yes")
                                         .way("DA", "access=destination")
                                         .restriction("no_u_turn", "AB BE ED");
  return sketch;
}

const std::shared_ptr<const Network>& village() {
  static const auto network = [] {
    const RoadGraph graph = village_sketch().graph({.zone = Zone::named("Europe/Rome")});
    return std::make_shared<const Network>(graph, typical_traffic(graph));
  }();
  return network;
}

const test::Scratch& scratch() {
  static const test::Scratch folder;
  return folder;
}

const Monitor& listener() {
  static const Monitor monitor{.on_warning = [](const std::string&) {}};
  return monitor;
}

void require(bool condition, std::string_view what) {
  if (!condition) throw std::logic_error("expected " + std::string(what));
}

}  // namespace tideway::fuzz
