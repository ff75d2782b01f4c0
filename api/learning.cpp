#include "api/learning.hpp"

namespace tideway {

Learning::Learning(const MapSource& map, const Syllabus& syllabus, const std::vector<Path>& outputs,
                   const Monitor& monitor) {
  for (const Path& output : outputs) const OutputFile trial(output);
  graph = open_graph(map);
  warn_if_zone_is_guessed(graph, monitor);
  lesson = learn(syllabus, graph, monitor);
}

void Learning::save(const Path& output) const {
  if (!lesson.estimate) return save_shard(output, lesson.evidence, lesson.label, graph);
  save_traffic(output, lesson.evidence, lesson.estimate->model, graph);
}

}  // namespace tideway
