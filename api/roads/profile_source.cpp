#include "api/roads/profile_source.hpp"

#include "base/core/error.hpp"

namespace tideway {

std::map<std::string, NetworkSource> profile_sources(
    const NetworkSource& main, const std::map<std::string, Path>& maps,
    const std::map<std::string, std::string>& traffic) {
  std::map<std::string, NetworkSource> sources;
  for (const auto& [profile, path] : maps) {
    NetworkSource& own = sources[profile] = main;
    own.map.path = path;
    own.map.profile.reset();
    if (ending_of(path) != ".map") own.map.profile = profile;
  }
  for (const auto& [profile, model] : traffic) {
    if (!sources.contains(profile)) {
      throw InputError(R"(⟦profile_traffic⟧: "{}" has no ⟦profile_map⟧; use ⟦traffic⟧)", profile);
    }
    sources[profile].traffic = model;
  }
  return sources;
}

}  // namespace tideway
