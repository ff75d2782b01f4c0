#pragma once

#include <ostream>

#include "engine/base/monitor.hpp"
#include "matrix/file/matrix_file.hpp"

// A cell's status is "ok", "no-route", "off-map" or "outside-range". Only "ok" has values.

namespace tideway {

/// Answers a table of `from,to,depart` with the same columns and `status,duration,distance`.
void look_up_queries(const MatrixFile& matrix, const Path& queries, std::ostream& out,
                     const Monitor& monitor);

/// Every pair at one departure, in the columns of `look_up_queries`.
void write_layer_csv(const MatrixFile& matrix, Instant departure, std::ostream& out);

/// Every pair at one departure, as VROOM's `matrices`, with null where no way leads.
void write_layer_json(const MatrixFile& matrix, Instant departure, std::ostream& out);

}  // namespace tideway
