#pragma once

#include <memory>
#include <string_view>

#include "engine/network.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

// What the targets share: a map so small that an input takes a millisecond, and a folder.

namespace tideway::fuzz {

/// Nodes 65 to 70, from 10 to 10.01 degrees east and from 44.998 to 45 north.
const test::Sketch& village_sketch();

/// In Rome's time zone, under typical traffic.
const std::shared_ptr<const Network>& village();

const test::Scratch& scratch();

/// Hears warnings, since some readers refuse what they cannot warn of.
const Monitor& listener();

/// For what must hold of any input that is accepted.
void require(bool condition, std::string_view what);

}  // namespace tideway::fuzz
