#pragma once

// `functions.glClear(...)` is the global function itself.
struct QOpenGLFunctions {
  QOpenGLFunctions(class QOpenGLContext* = nullptr) {}
  bool initializeOpenGLFunctions() { return true; }
#define GL_FUNCTION(Result, name, ...) static constexpr auto& name = ::name;
#include "gl-functions.inc"
#undef GL_FUNCTION
};
using QOpenGLExtraFunctions = QOpenGLFunctions;
using QOpenGLFunctions_3_3_Core = QOpenGLFunctions;
using QOpenGLFunctions_4_1_Core = QOpenGLFunctions;
using QOpenGLFunctions_4_5_Core = QOpenGLFunctions;

class QOpenGLContext : public QObject {
 public:
  static QOpenGLContext* currentContext() {
    static QOpenGLContext* only = new QOpenGLContext;
    return only;
  }
  bool isValid() const { return true; }
  QOpenGLFunctions* functions() { return &functions_; }
  QOpenGLExtraFunctions* extraFunctions() { return &functions_; }
  template <class Functions> Functions* versionFunctions() { return &functions_; }

 private:
  QOpenGLFunctions functions_;
};

struct QOpenGLWidget : QWidget {
  void makeCurrent() {}
  void doneCurrent() {}
  void updateGL() {}
  bool isValid() const { return true; }
  QOpenGLContext* context() const { return QOpenGLContext::currentContext(); }
  GLuint defaultFramebufferObject() const { return 0; }
};
using QGLWidget = QOpenGLWidget;

class QOpenGLBuffer {
 public:
  enum Type { VertexBuffer = GL_ARRAY_BUFFER, IndexBuffer = GL_ELEMENT_ARRAY_BUFFER };
  enum UsagePattern { StreamDraw, StaticDraw, DynamicDraw };
  QOpenGLBuffer(Type type = VertexBuffer) : type_(type) {}
  bool create() { return glGenBuffers(1, &id_), true; }
  bool isCreated() const { return id_ != 0; }
  void destroy() { id_ = 0; }
  GLuint bufferId() const { return id_; }
  bool bind() { return glBindBuffer(type_, id_), isCreated(); }
  void release() { glBindBuffer(type_, 0); }
  void setUsagePattern(UsagePattern) {}
  void allocate(int size) { allocate(nullptr, size); }
  void allocate(const void* data, int size) { glBufferData(type_, size, data, GL_STATIC_DRAW); }
  void write(int offset, const void* data, int size) { glBufferSubData(type_, offset, size, data); }

 private:
  Type type_;
  GLuint id_ = 0;
};

class QOpenGLVertexArrayObject : public QObject {
 public:
  using QObject::QObject;
  bool create() { return glGenVertexArrays(1, &id_), true; }
  bool isCreated() const { return id_ != 0; }
  void destroy() { id_ = 0; }
  GLuint objectId() const { return id_; }
  void bind() { glBindVertexArray(id_); }
  void release() { glBindVertexArray(0); }

 private:
  GLuint id_ = 0;
};
