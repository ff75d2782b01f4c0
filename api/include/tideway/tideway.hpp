#pragma once

// All of Tideway's library. Units are seconds and metres, and longitude comes before latitude.

#include "tideway/common.hpp"
#include "tideway/matrix.hpp"
#include "tideway/planning.hpp"
#include "tideway/roads.hpp"
#include "tideway/traffic.hpp"
