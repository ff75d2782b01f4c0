#include "api/plan/read_plan.hpp"

#include "api/plan/json_plan.hpp"
#include "api/plan/sol_plan.hpp"
#include "engine/base/text.hpp"
#include "engine/io/text_input.hpp"

namespace tideway::planning {

Plan read_plan(const Instance& instance, const Path& path, const Monitor& monitor) {
  return parse_plan(instance, read_text(path, monitor), path.string());
}

Plan parse_plan(const Instance& instance, std::string_view text, const std::string& name) {
  if (trim(text).starts_with('{') || !instance.is_benchmark) {
    return read_json_plan(instance, JsonDocument(text, name).root());
  }
  return read_sol_plan(instance, TextLines(text, name));
}

}  // namespace tideway::planning
