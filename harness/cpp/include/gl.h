// OpenGL. Each function is an import that the host records.
#pragma once
#include "gl-constants.h"

using GLenum = unsigned int;
using GLbitfield = unsigned int;
using GLboolean = unsigned char;
using GLbyte = signed char;
using GLubyte = unsigned char;
using GLshort = short;
using GLushort = unsigned short;
using GLint = int;
using GLuint = unsigned int;
using GLsizei = int;
using GLintptr = long;
using GLsizeiptr = long;
using GLint64 = long long;
using GLuint64 = unsigned long long;
using GLfloat = float;
using GLclampf = float;
using GLdouble = double;
using GLclampd = double;
using GLchar = char;
using GLvoid = void;

#define GL_FUNCTION(Result, name, ...) extern "C" \
  __attribute__((import_module("gl"), import_name(#name))) Result name(__VA_ARGS__);
#include "gl-functions.inc"
#undef GL_FUNCTION
