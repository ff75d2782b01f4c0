#pragma once

#include "api/roads/open_network.hpp"
#include "base/core/shard.hpp"
#include "engine/snap/snap.hpp"
#include "tools/cli/command.hpp"

// The options that several commands share.

namespace tideway::cli {

/// --profile, --timezone and --driving-side.
void add_import_options(Command& command, MapSource& map);

/// --map and the import options. Returns --map.
Option add_map_options(Command& command, MapSource& map);

/// The map options, --traffic and --closures. Returns --map.
Option add_network_options(Command& command, NetworkSource& network);

/// --snap-radius and --side.
void add_snap_options(Command& command, SnapRules& snapping);

/// --side.
void add_side_option(Command& command, Side& side);

/// --profile-map and --profile-traffic.
void add_profile_options(Command& command, std::map<std::string, std::string>& maps,
                         std::map<std::string, std::string>& traffic);

/// --shard.
Option add_shard_option(Command& command, Shard& shard, const std::string& help);

}  // namespace tideway::cli
