#include "api/verbs/check.hpp"

#include "api/compare/comparison.hpp"
#include "base/io/text_input.hpp"
#include "base/workbook/workbook.hpp"
#include "check/check.hpp"
#include "formats/plan/read_plan.hpp"
#include "formats/plan/summary.hpp"

namespace tideway::api {
namespace {

/// The plan's text once more, for the times in it.
std::string promises_of(const CheckRequest& request) {
  if (request.plan_text) return *request.plan_text;
  // A pipe has been read already, and so has any warning about the encoding.
  if (!std::filesystem::is_regular_file(request.plan) || is_workbook(request.plan)) return {};
  return read_text(request.plan, Monitor::deaf());
}

}  // namespace

CheckResult check(const CheckRequest& request, const Front& front) {
  const planning::Instance instance = open_instance(request.source, front);
  const std::string name = request.plan_text ? "plan" : request.plan.string();
  const planning::Plan plan = request.plan_text
                                  ? parse_plan(instance, *request.plan_text, name)
                                  : read_plan(instance, request.plan, front.monitor());
  const planning::Timetable driven = check_plan(instance, plan, tolerance_of_files(instance));
  const auto comparison = compare_with_promise(instance, promises_of(request), name, driven);
  return {driven.violations,
          (comparison ? comparison->text() + '\n' : "") + summarise_check(instance, driven)};
}

}  // namespace tideway::api
