#pragma once

#include <string>

#include "matrix/file/matrix_file.hpp"

namespace tideway {

/// Some lines for a person: the stops, the range, and what the matrix was made from.
std::string describe_matrix(const MatrixFile& file);

}  // namespace tideway
