// What every framework starts from: the usual standard library, OpenGL, and the hooks into the grader.
#pragma once
#include <algorithm>
#include <array>
#include <cassert>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <set>
#include <sstream>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "gl.h"

// Marks a driver's function that a script can call by this name.
#define FRAGMARK_ENTRY(name) extern "C" __attribute__((export_name(#name)))
#define FRAGMARK_HOOK(name) __attribute__((import_module("fragmark"), import_name(#name)))

namespace fragmark {
// Records a draw of one of the exercise's own objects, under the GL state of the moment.
FRAGMARK_HOOK(drawObject) void drawObject(int id);
// Ends the run with the hand-in at fault.
[[noreturn]] FRAGMARK_HOOK(fail) void fail(const char* message);
// Ends the run for review: `feature` is real, and we have no stand-in for it.
[[noreturn]] FRAGMARK_HOOK(lacks) void lacks(const char* feature);
}
