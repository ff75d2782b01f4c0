#include "engine/graph/partition.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace tideway {

Partition::Partition(std::size_t passage_count) : label_(passage_count), size_(passage_count, 1) {
  std::iota(label_.begin(), label_.end(), 0U);
}

void Partition::merge(Arcs arcs) {
  for (auto& [from, to] : arcs) {
    const bool is_ring = from == to;
    from = label(PassageId(from));
    to = label(PassageId(to));
    // A ring road with one junction is a cycle all by itself, so it counts twice.
    if (is_ring) size_[from] = std::max(size_[from], 2U);
  }
  using boost::no_property;
  const boost::compressed_sparse_row_graph<boost::directedS, no_property, no_property, no_property,
                                           std::uint32_t, std::uint32_t>
      graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
            static_cast<std::uint32_t>(count()));
  std::vector<std::uint32_t> merged(count());
  std::vector<std::uint32_t> sizes(boost::strong_components(
      graph, boost::make_iterator_property_map(merged.begin(), get(boost::vertex_index, graph))));
  for (std::size_t old = 0; old < count(); ++old) sizes[merged[old]] += size_[old];
  for (std::uint32_t& each : label_) each = merged[each];
  size_ = std::move(sizes);
}

std::vector<ComponentId> Partition::rank_by_size() const {
  std::vector<std::uint32_t> labels;
  for (std::uint32_t each = 0; each < count(); ++each) {
    if (size_[each] > 1) labels.push_back(each);
  }
  std::ranges::stable_sort(labels, std::greater(), [&](std::uint32_t k) { return size_[k]; });
  std::vector<ComponentId> ranks(count());
  for (std::size_t rank = 0; rank < labels.size(); ++rank) ranks[labels[rank]] = ComponentId(rank);
  return ranks;
}

}  // namespace tideway
