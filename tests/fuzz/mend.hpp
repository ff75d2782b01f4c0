#pragma once

#include <string>
#include <string_view>

namespace tideway::fuzz {

/// A container with the checksums that its contents ask for, as far as they can be found. Without
/// this, no mutation would get past them.
std::string with_mended_checksums(std::string_view file);

}  // namespace tideway::fuzz
