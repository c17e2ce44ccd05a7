// What every test includes. See cmake/precompiled.hpp.
#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>

#include "cmake/precompiled.hpp"
