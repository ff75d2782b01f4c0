#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "instance/timetable.hpp"

// What the simulated days say of a plan, in the words that the summary, the workbook and the page
// share.

namespace tideway::planning {

/// A stop is worth a look below this chance, even if none is asked of it.
inline constexpr double comfortable_chance = 0.95;

/// Whether it misses the chance that is asked of it, or is a task that is often late.
bool is_risky(const TimedStep& step);

/// A chance is that of the hard windows. Beside a soft one that closes sooner it would mislead,
/// unless it is a warning.
bool shows_chance(const Instance& instance, const TimedStep& step);

/// Rounded down, so that a stop at risk never shows the very chance that it misses.
double whole_percent(double chance);

/// To the minute, since a mean over many days is not known to the second.
std::string rough_duration(const Instance& instance, Seconds duration);

/// The `eta_range`, widened to whole minutes.
TimeRange promise_at(const TimedStep& step);

/// Where a profile's spread comes from: "learnt", "assumed" or "set".
std::string_view source_of_spread(const Instance& instance, std::size_t profile);

/// Sentences on late stops, overtime and missed chances. Empty where all times are certain.
std::vector<std::string> outlook_of(const Instance& instance, const Timetable& timetable);

/// Sentences on how much times are taken to vary. Empty where all are certain.
std::vector<std::string> spread_statement(const Instance& instance);

/// A line for each of the risky steps, up to `most` and the worst first.
std::vector<std::string> riskiest_steps(const Instance& instance, const Timetable& timetable,
                                        std::size_t most);

}  // namespace tideway::planning
