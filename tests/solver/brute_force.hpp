#pragma once

#include "solver/search/solution.hpp"

namespace tideway::planning {

/// The best score of all: every order on every vehicle or none, in every sequence, with a reload or
/// none in every gap. For a handful of stops, and no split jobs.
Score brute_force(const Model& model);

/// Whether an order could be added to one of the routes, a job perhaps with a reload beside it.
bool fits_somewhere(const Model& model, const Sequences& sequences, OrderId id);

/// The stops of a plan that splits no job.
Sequences sequences_of(const Problem& problem, const Plan& plan);

Score score_of(const Model& model, const Sequences& sequences);

}  // namespace tideway::planning
