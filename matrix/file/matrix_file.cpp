#include "matrix/file/matrix_file.hpp"

#include <algorithm>
#include <map>

#include "base/io/checksum.hpp"

namespace tideway {
namespace {

/// What all shards of one matrix have in common.
MatrixFacts as_whole(MatrixFacts facts) {
  facts.shard = {};
  return facts;
}

bool is_built_in(std::string_view traffic) { return traffic == "typical" || traffic == "none"; }

}  // namespace

MatrixWriter::MatrixWriter(const Path& path, const MatrixFacts& facts)
    : file_(path, matrix_format), map_identity_(facts.map_identity) {
  file_.add_bytes("facts", write_facts(facts));
  file_.begin_stream("rows");
}

void MatrixWriter::add_row(std::string_view row) {
  const std::uint64_t position = rows_.empty() ? 0 : rows_.back().position + rows_.back().size;
  rows_.push_back({position, row.size(), checksum(row)});
  file_.append(row);
}

void MatrixWriter::commit() {
  file_.add<RowEntry>("row_index", rows_);
  file_.commit(map_identity_);
}

MatrixFile::MatrixFile(const Path& path)
    : file_(path, matrix_format),
      facts_(read_matrix_facts(file_)),
      codec_(facts_),
      rows_(file_.bytes("rows")),
      entries_(file_.values<RowEntry>("row_index")),
      is_verified_(entries_.size()) {
  file_.require(entries_.size() == facts_.end_row() - facts_.first_row(), "row index");
  for (const RowEntry& entry : entries_) {
    file_.require(entry.position <= rows_.size() && entry.size <= rows_.size() - entry.position,
                  "row index");
  }
}

std::string_view MatrixFile::row(std::size_t origin) const {
  const std::size_t index = origin - facts_.first_row();
  const RowEntry& entry = entries_[index];
  const std::string_view bytes = rows_.substr(entry.position, entry.size);
  if (!is_verified_[index]) {
    file_.require(checksum(bytes) == entry.checksum, "row for stop " + facts_.origins[origin].id);
    is_verified_[index] = true;
  }
  return bytes;
}

Leg MatrixFile::leg(std::size_t origin, std::size_t target) const {
  auto leg = codec_.decode(row(origin), target);
  file_.require(leg.has_value(), "rows");
  return std::move(*leg);
}

void MatrixFile::require_whole() const {
  if (facts_.shard.is_whole()) return;
  throw InputError("{}: only shard {} of {}; join the shards with `tideway merge`", path().string(),
                   facts_.shard.number, facts_.shard.count);
}

MatrixFit MatrixFile::require_network(const Network& network) const {
  require_whole();
  const MatrixFacts wanted = facts_of(network);
  const auto require = [&](bool agrees, const std::string& difference) {
    if (!agrees) throw InputError("{}: was made {}; make it again", path().string(), difference);
  };
  const bool is_same_map = facts_.map_identity == wanted.map_identity;
  const bool is_same_traffic = facts_.traffic_identity == wanted.traffic_identity;
  require(is_same_map || facts_.profile == wanted.profile,
          fmt::format("for the {} profile, not {}", facts_.profile, wanted.profile));
  const auto lies_on_map = [&](const MatrixStop& stop) {
    return snap(network, stop.location, {facts_.snap_radius}).has_value();
  };
  require(is_same_map || std::ranges::any_of(facts_.origins, lies_on_map), "for another map");

  // The identities of traffic and closures depend on the map's, so on another import they can only
  // be told apart by kind. And the built-in traffic may be revised.
  const bool is_like_traffic = is_built_in(facts_.traffic) || is_built_in(wanted.traffic)
                                   ? facts_.traffic == wanted.traffic
                                   : !is_same_map;
  require(is_same_traffic || is_like_traffic,
          facts_.traffic == wanted.traffic
              ? fmt::format("with another version of the traffic \"{}\"", facts_.traffic)
              : fmt::format(R"(with the traffic "{}", not "{}")", facts_.traffic, wanted.traffic));
  require(is_same_map ? facts_.closures_identity == wanted.closures_identity
                      : (facts_.closures_identity == 0) == (wanted.closures_identity == 0),
          "with other closures");
  return is_same_map && is_same_traffic ? MatrixFit::exact : MatrixFit::to_be_tested;
}

void merge_matrices(std::span<const Path> shards, const Path& output, const Monitor& monitor) {
  const MatrixFile first(shards.front());
  const MatrixFacts whole = as_whole(first.facts());
  const std::uint32_t count = first.facts().shard.count;
  std::map<std::uint32_t, MatrixFile> by_number;
  for (const Path& path : shards) {
    MatrixFile file(path);
    const MatrixFacts& facts = file.facts();
    if (facts.shard.count != count || facts.map_identity != whole.map_identity ||
        write_facts(as_whole(facts)) != write_facts(whole)) {
      throw InputError(
          "{}: not a shard of the same matrix as {}; every shard needs the same stops, "
          "map, traffic and options",
          path.string(), first.path().string());
    }
    const std::uint32_t number = facts.shard.number;
    if (!by_number.try_emplace(number, std::move(file)).second) {
      throw InputError("{}: shard {} of {} is given twice", path.string(), number, count);
    }
  }
  for (std::uint32_t number = 1; number <= count; ++number) {
    if (!by_number.contains(number)) throw InputError("shard {} of {} is missing", number, count);
  }

  MatrixWriter writer(output, whole);
  for (const auto& [number, file] : by_number) {
    for (std::size_t row = file.facts().first_row(); row < file.facts().end_row(); ++row) {
      monitor.throw_if_cancelled();
      writer.add_row(file.row(row));
    }
  }
  writer.commit();
}

}  // namespace tideway
