#include "traffic/report/coverage.hpp"

#include "base/core/description.hpp"
#include "base/core/text.hpp"
#include "base/time/time_text.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "traffic/model/summary.hpp"
#include "traffic/store/evidence_file.hpp"

namespace tideway {

std::string describe_traffic_file(const Path& path) {
  const Container file(path, traffic_format);
  const auto [evidence, references, zone, label] = EvidenceFile::read(file);
  Description out;
  if (label.shard.is_whole()) {
    const TrafficModel model = model_in(file, Zone::named(zone));
    out.line("Traffic", "for {} and {}", counted(model.edges.size(), "edge"),
             counted(model.turns.size(), "turn"));
    describe_spread(out, model.spread);
  } else {
    out.line("Traffic", "shard {}/{}", label.shard.number, label.shard.count);
  }
  out.line("Map identity", "{:016x}", file.map_identity());
  out.line("Time zone", "{}, with {}", zone, counted(evidence.holidays.size(), "holiday"));
  if (evidence.last_day) {
    out.line("Traces", "{}, up to {}", counted(evidence.fingerprints.size(), "file"),
             to_string(*evidence.last_day));
  }
  describe_evidence(out, evidence);
  return out.text;
}

}  // namespace tideway
