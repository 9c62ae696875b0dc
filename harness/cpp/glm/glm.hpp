// A stand-in for the part of glm that draw loops use. Any <glm/...> header can be included as well.
#pragma once
#include "fragmark.h"
#include "glm-vectors.hpp"
#include "glm-matrices.hpp"

// Instantiated here, so that the precompiled header has them ready.
static_assert(sizeof(glm::vec2) == 8 && sizeof(glm::vec3) == 12 && sizeof(glm::mat4) == 64);
