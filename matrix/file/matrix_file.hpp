#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/core/monitor.hpp"
#include "matrix/file/matrix_facts.hpp"
#include "matrix/file/row_codec.hpp"

namespace tideway {

/// Where a row lies among the rows, and its checksum.
struct RowEntry {
  std::uint64_t position = 0;
  std::uint64_t size = 0;
  std::uint64_t checksum = 0;
};

/// Takes encoded rows in order, and holds none of them.
class MatrixWriter {
 public:
  MatrixWriter(const Path& path, const MatrixFacts& facts);

  void add_row(std::string_view row);
  void commit();

 private:
  ContainerWriter file_;
  std::uint64_t map_identity_;
  std::vector<RowEntry> rows_;
};

enum class MatrixFit : std::uint8_t {
  exact,
  /// It was made on another import, or by a program with other typical traffic.
  to_be_tested,
};

/// A mapped .matrix file, or a shard of one. Each row is verified when it is first read, so opening
/// is quick whatever the size. Threads may share it.
class MatrixFile {
 public:
  explicit MatrixFile(const Path& path);

  const MatrixFacts& facts() const { return facts_; }
  const Path& path() const { return file_.path(); }
  std::uint64_t file_size() const { return file_.file_size(); }

  /// By position among the facts' origins and targets.
  Leg leg(std::size_t origin, std::size_t target) const;
  std::string_view row(std::size_t origin) const;

  /// Throws if this is only a shard.
  void require_whole() const;

  /// Throws unless this is a whole matrix that may be of the same place, profile, traffic and
  /// closures.
  MatrixFit require_network(const Network& network) const;

 private:
  Container file_;
  MatrixFacts facts_;
  RowCodec codec_;
  std::string_view rows_;
  std::span<const RowEntry> entries_;
  mutable std::vector<std::atomic<bool>> is_verified_;
};

/// Joins every shard of one matrix, in any order, into the bytes that one run would have written.
void merge_matrices(std::span<const Path> shards, const Path& output, const Monitor& monitor = {});

}  // namespace tideway
