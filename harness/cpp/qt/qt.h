// A stand-in for the parts of Qt that OpenGL plugins use. Any <Q...> header can be included as well.
#pragma once
#include "fragmark.h"
#include "qt-global.h"
#include "qt-containers.h"
#include "qt-strings.h"
#include "qt-geometry.h"
#include "qt-matrices.h"
#include "qt-io.h"
#include "qt-widgets.h"
#include "qt-painting.h"
#include "qt-shaders.h"
#include "qt-opengl.h"
