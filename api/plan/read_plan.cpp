#include "api/plan/read_plan.hpp"

#include "api/plan/json_plan.hpp"
#include "api/plan/sol_plan.hpp"
#include "engine/base/text.hpp"
#include "engine/io/text_input.hpp"

namespace tideway::planning {

Plan read_plan(const Instance& instance, const Path& path, const Monitor& monitor) {
  const std::string text = read_text(path, monitor);
  if (trim(text).starts_with('{') || !instance.is_benchmark) {
    return read_json_plan(instance, JsonDocument(text, path.string()).root());
  }
  return read_sol_plan(instance, TextLines(text, path.string()));
}

}  // namespace tideway::planning
