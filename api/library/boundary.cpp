#include "api/library/boundary.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include <fmt/format.h>
#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include "api/arguments.hpp"

namespace tideway::v1 {
namespace {

std::size_t available_cores() {
  return tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
}

/// An empty callback stays empty.
template <typename... Arguments>
std::function<void(Arguments...)> one_at_a_time(const std::function<void(Arguments...)>& callback,
                                                std::mutex& mutex) {
  if (!callback) return {};
  return [&](Arguments... arguments) {
    const std::lock_guard lock(mutex);
    callback(arguments...);
  };
}

}  // namespace

void run_under(const Control& control, const std::function<void(const Monitor&)>& work) {
  std::atomic<bool> is_stopped = false;
  const std::stop_callback on_stop(control.stop, [&] { is_stopped = true; });
  std::mutex mutex;
  const Monitor monitor{.on_warning = one_at_a_time(control.on_warning, mutex),
                        .on_progress = one_at_a_time(control.on_progress, mutex),
                        .cancel_flag = &is_stopped};
  with_public_errors([&] {
    monitor.throw_if_cancelled();
    // An arena limits this call alone, and leaves the rest of the caller's process as it is.
    tbb::task_arena arena(static_cast<int>(std::min(threads_of(control), available_cores())));
    arena.execute([&] { work(monitor); });
  });
}

std::size_t threads_of(const Control& control) {
  if (control.threads == 0) return available_cores();
  thread_range.require("threads", control.threads);
  return control.threads;
}

Instant instant_of(std::string_view name, const Time& time, const Zone& zone) {
  const auto spell = [](const auto& value) { return fmt::to_string(value); };
  return time_argument(name, std::visit(spell, time), zone);
}

tideway::Coordinate point_of(std::string_view name, Coordinate point) {
  if (const tideway::Coordinate own{point.lon, point.lat}; own.on_earth()) return own;
  throw tideway::InputError("{}: {},{} is not a longitude and a latitude", name, point.lon,
                            point.lat);
}

tideway::Shard shard_of(Shard shard) {
  return tideway::Shard::parse(fmt::format("{}/{}", shard.number, shard.count));
}

}  // namespace tideway::v1
