#include "engine/graph/manoeuvres.hpp"

#include <algorithm>
#include <map>

namespace tideway {
namespace {

using Sequence = std::vector<EdgeId>;

/// Matches all banned sequences at once, as Aho and Corasick match words: a passage is the longest
/// end of the trip that begins some ban. Overlapping bans therefore need no special care.
class Unfolder {
 public:
  Unfolder(const RoadGraph& graph, const Closures& closures)
      : graph_(graph), closures_(closures), begins_ban_(graph.edges.size(), false) {
    for (const EdgeId edge : graph.edges.ids()) result_.edge_of.add(edge);
    Sequence sequence;
    for (const BanStep& step : graph.bans) {
      sequence.push_back(step.edge);
      if (step.access == Access::open) {
        remember(sequence);
      } else {
        bans_[sequence] = std::max(bans_[sequence], step.access);
        sequence.clear();
      }
    }
  }

  Manoeuvres unfold() && {
    result_.list.reserve(graph_.turns.size());
    for (const EdgeId edge : graph_.edges.ids()) {
      add_manoeuvres(plain_passage(edge), edge, begins_ban_[edge] ? Sequence{edge} : Sequence{});
    }
    for (const Sequence& history : histories_) {
      if (!is_closed(history.back())) add_manoeuvres(passages_[history], history.back(), history);
    }
    return std::move(result_);
  }

 private:
  bool is_closed(EdgeId edge) const {
    return !closures_.empty() && closures_.touches(graph_.edges[edge].road);
  }

  void remember(const Sequence& history) {
    if (history.size() == 1) {
      begins_ban_[history.front()] = true;
    } else if (!passages_.contains(history)) {
      passages_[history] = result_.edge_of.add(history.back());
      histories_.push_back(history);
    }
  }

  void add_manoeuvres(PassageId from, EdgeId edge, const Sequence& history) {
    for (const TurnId id : graph_.turns_from(edge)) {
      const Turn& turn = graph_.turns[id];
      Manoeuvre manoeuvre{from, plain_passage(turn.to), id, turn.access};
      // From the shortest end of the history to the longest, which wins.
      for (auto start = history.end(); start != history.begin();) {
        Sequence driven(--start, history.end());
        driven.push_back(turn.to);
        if (bans_.contains(driven)) manoeuvre.access = std::max(manoeuvre.access, bans_[driven]);
        if (passages_.contains(driven)) manoeuvre.to = passages_[driven];
      }
      if (is_closed(turn.to)) manoeuvre.to = dead_end_on(turn.to);
      if (manoeuvre.access != Access::closed) result_.list.push_back(manoeuvre);
    }
  }

  PassageId dead_end_on(EdgeId edge) {
    PassageId& passage = dead_ends_[edge];
    if (!passage.valid()) passage = result_.edge_of.add(edge);
    return passage;
  }

  const RoadGraph& graph_;
  const Closures& closures_;
  IdVector<EdgeId, bool> begins_ban_;
  std::map<Sequence, Access> bans_;
  std::map<Sequence, PassageId> passages_;
  std::vector<Sequence> histories_;
  std::map<EdgeId, PassageId> dead_ends_;
  Manoeuvres result_;
};

}  // namespace

Manoeuvres unfold_restrictions(const RoadGraph& graph, const Closures& closures) {
  return Unfolder(graph, closures).unfold();
}

}  // namespace tideway
