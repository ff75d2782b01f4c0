#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

#include "base/geo/coordinate.hpp"
#include "base/io/temporary_file.hpp"

namespace tideway {

/// A fix on its way from a file to its track.
struct FixRecord {
  std::uint64_t track = 0;
  Instant time = 0;
  FixedCoordinate place;
  std::uint32_t file = 0;
  /// Part of a checksum. With the two flags it leaves the record no padding.
  std::uint32_t vehicle : 30 = 0;
  std::uint32_t has_trip_id : 1 = 0;
  std::uint32_t follows_break : 1 = 0;

  /// The place breaks ties, so that the order of the rows never matters.
  bool operator<(const FixRecord& other) const {
    return std::tie(track, time, place.lon, place.lat) <
           std::tie(other.track, other.time, other.place.lon, other.place.lat);
  }
};

/// Sorts any number of fixes in bounded memory, by merging sorted runs kept in a temporary file.
class FixSorter {
 public:
  explicit FixSorter(std::size_t fixes_in_memory = std::size_t{1} << 20U)
      : capacity_(fixes_in_memory) {}

  void add(const FixRecord& fix);

  /// The smallest fix not yet taken. Nothing may be added after the first call.
  std::optional<FixRecord> next();

 private:
  struct Run {
    std::vector<FixRecord> loaded;  ///< The smallest at the back.
    std::uint64_t position = 0;     ///< Of the rest, in the file.
    std::size_t left_in_file = 0;
  };

  void spill();
  void start_merging();
  void load(Run& run) const;

  std::size_t capacity_;
  std::vector<FixRecord> unsorted_;
  std::optional<TemporaryFile> file_;
  std::vector<Run> runs_;  ///< A heap by their smallest fixes, while merging.
  bool merging_ = false;
};

}  // namespace tideway
