#include "tools/cli/network_options.hpp"

namespace tideway::cli {

void add_import_options(Command& command, MapSource& map) {
  command.option("--profile", "NAME", &map.profile, "car (the default), van, truck or a JSON file");
  command.option("--timezone", "ZONE", &map.timezone, "Such as Europe/Lisbon; guessed by default");
  command.option("--driving-side", "SIDE", &map.driving_side, "Inferred from the map by default")
      .one_of({"left", "right"});
}

Option add_map_options(Command& command, MapSource& map) {
  const Option option =
      command.option("--map", "FILE", &map.path, "A .map, or an OpenStreetMap file to import now");
  add_import_options(command, map);
  return option;
}

Option add_network_options(Command& command, NetworkSource& network) {
  const Option map = add_map_options(command, network.map);
  command.option("--traffic", "MODEL", &network.traffic, "A .traffic file, typical or none")
      .show_default();
  command.option("--closures", "FILE", &network.closures,
                 "Roads closed for the day: OSM way ids, or GeoJSON areas");
  return map;
}

void add_snap_options(Command& command, SnapRules& snapping) {
  command.option("--snap-radius", "METRES", &snapping.radius, "How far a stop may be from a road")
      .within(snap_radius_range)
      .show_default();
  add_side_option(command, snapping.side);
}

void add_side_option(Command& command, Side& side) {
  const auto set_side = [&side](const std::string& name) { side = *parse_side(name); };
  command
      .option(
          "--side", "SIDE", set_side,
          "Stop on any side of the road, at the stop's kerb, or (auto) at the kerb of big roads")
      .one_of({"any", "kerb", "curb", "auto"})
      .show_default("any");
}

void add_profile_options(Command& command, std::map<std::string, std::string>& maps,
                         std::map<std::string, std::string>& traffic) {
  command.option("--profile-map", "PROFILE=FILE", &maps, "The map for the vehicles of one profile");
  command.option("--profile-traffic", "PROFILE=MODEL", &traffic,
                 "The traffic on that map, if not --traffic");
}

Option add_shard_option(Command& command, Shard& shard, const std::string& help) {
  const auto set_shard = [&shard](const std::string& text) { shard = Shard::parse(text); };
  return command.option("--shard", "K/N", set_shard, help);
}

}  // namespace tideway::cli
