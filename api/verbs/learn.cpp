#include "api/verbs/learn.hpp"

#include <cassert>

#include "api/arguments.hpp"
#include "formats/pages/traffic_page.hpp"
#include "traffic/report/export.hpp"

namespace tideway::api {
namespace {

LearnOptions checked_options(const LearnRequest& request) {
  LearnOptions options = request.options;
  if (options.traces.empty() && !options.shard.is_whole()) {
    throw InputError("traces: there are none to share among the shards");
  }
  if (options.traces.empty() && options.speed_files.empty() && options.previous.empty()) {
    throw InputError("traces: there are none; give traces, ⟦speeds⟧ or ⟦previous⟧ to learn from");
  }
  if (options.half_life) half_life_range.require("⟦half_life⟧", *options.half_life);
  if (options.priors == "none") options.priors = Path();
  if (request.weekday || request.hour) {
    if (!request.weekday || !request.hour || options.speed_files.empty()) {
      throw InputError("⟦weekday⟧ and ⟦hour⟧ go together, and say when the ⟦speeds⟧ hold");
    }
    options.speed_hours = Hours::parse(*request.weekday, *request.hour);
  }
  return options;
}

std::string model_format(const Path& output, Shard shard) {
  return shard.is_whole() ? require_ending(output, {".traffic", ".html", ".csv", ".geojson"})
                          : require_ending(output, {".traffic"});
}

void write_model(const Path& output, const tideway::LearnResult& learnt, const RoadGraph& graph) {
  const std::string format = model_format(output, learnt.label.shard);
  if (!learnt.estimate) {
    assert(format == ".traffic");
    return save_shard(output, learnt.evidence, learnt.label, graph);
  }
  if (format == ".html") return write_file(output, pages::traffic_page(learnt, graph));
  if (format == ".csv") return export_csv(output, learnt.evidence, *learnt.estimate, graph);
  if (format == ".geojson") return export_geojson(output, learnt.evidence, *learnt.estimate, graph);
  save_traffic(output, learnt.evidence, learnt.estimate->model, graph);
}

}  // namespace

LearnResult learn(const LearnRequest& request, const Front& front) {
  const Monitor& monitor = front.monitor();
  const LearnOptions options = checked_options(request);
  // Learning may take hours, so a wrong name must show first.
  for (const Path& output : request.outputs) model_format(output, options.shard);
  // A refresh may replace the model that it starts from.
  for (const Path& output : request.outputs) {
    require_not_an_input(output, options.traces);
    require_not_an_input(output, options.speed_files);
    require_not_an_input(output, {options.holidays, options.table.columns_file});
    require_not_an_input(output, files_of(request.map));
  }
  for (const Path& output : request.outputs) const OutputFile trial(output);

  const RoadGraph graph = open_graph(request.map);
  warn_if_zone_is_guessed(graph, monitor);
  tideway::LearnResult learnt = tideway::learn(options, graph, monitor);
  monitor.throw_if_cancelled();
  learnt.summary.text = front.spelt(learnt.summary.text);
  for (const Path& output : request.outputs) write_model(output, learnt, graph);
  return {learnt.summary.text};
}

}  // namespace tideway::api
