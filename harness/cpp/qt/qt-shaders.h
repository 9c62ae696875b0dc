#pragma once

class QOpenGLShader : public QObject {
 public:
  enum ShaderTypeBit { Vertex = 1, Fragment = 2, Geometry = 4 };
  using ShaderType = ShaderTypeBit;
  explicit QOpenGLShader(ShaderType type, QObject* parent = nullptr);
  ~QOpenGLShader();
  bool compileSourceCode(const char* source);
  bool compileSourceCode(const QByteArray& source);
  bool compileSourceCode(const QString& source);
  bool compileSourceFile(const QString& fileName);
  bool isCompiled() const { return !source_.isEmpty(); }
  QString log() const;
  QByteArray sourceCode() const { return source_; }
  ShaderType shaderType() const { return type_; }
  GLuint shaderId() const { return id_; }

 private:
  ShaderType type_;
  GLuint id_;
  QByteArray source_;
};

class QOpenGLShaderProgram : public QObject {
 public:
  explicit QOpenGLShaderProgram(QObject* parent = nullptr);
  ~QOpenGLShaderProgram();
  static bool hasOpenGLShaderPrograms() { return true; }
  bool create() { return programId() != 0; }
  GLuint programId() const;

  bool addShader(QOpenGLShader* shader);
  bool addShaderFromSourceCode(QOpenGLShader::ShaderType type, const char* source);
  bool addShaderFromSourceCode(QOpenGLShader::ShaderType type, const QByteArray& source);
  bool addShaderFromSourceCode(QOpenGLShader::ShaderType type, const QString& source);
  bool addShaderFromSourceFile(QOpenGLShader::ShaderType type, const QString& fileName);
  bool addCacheableShaderFromSourceCode(QOpenGLShader::ShaderType type, const QString& source) {
    return addShaderFromSourceCode(type, source);
  }
  bool addCacheableShaderFromSourceFile(QOpenGLShader::ShaderType type, const QString& fileName) {
    return addShaderFromSourceFile(type, fileName);
  }
  void removeShader(QOpenGLShader* shader);
  void removeAllShaders();
  QList<QOpenGLShader*> shaders() const { return shaders_; }

  bool link();
  bool isLinked() const { return isLinked_; }
  QString log() const;
  bool bind();
  void release();

  void bindAttributeLocation(const QString& name, int location);
  int attributeLocation(const QString& name) const;
  int uniformLocation(const QString& name) const;

  // A location or a name. Qt has an overload for each.
  struct Place {
    Place(int location) : location(location) {}
    Place(const char* name) : name(name) {}
    Place(const QByteArray& name) : name(name) {}
    int location = -1;
    const char* name = nullptr;
  };

  void enableAttributeArray(Place attribute) { glEnableVertexAttribArray(attributeAt(attribute)); }
  void disableAttributeArray(Place attribute) { glDisableVertexAttribArray(attributeAt(attribute)); }
  void setAttributeBuffer(Place attribute, GLenum type, int offset, int tupleSize, int stride = 0);

  // As in Qt, these act on whichever program is bound, a bool goes as an int, and a double is ambiguous.
  void setUniformValue(Place, GLfloat value);
  void setUniformValue(Place, GLint value);
  void setUniformValue(Place, GLuint value);
  void setUniformValue(Place, GLfloat x, GLfloat y);
  void setUniformValue(Place, GLfloat x, GLfloat y, GLfloat z);
  void setUniformValue(Place, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
  void setUniformValue(Place, const QVector2D& value);
  void setUniformValue(Place, const QVector3D& value);
  void setUniformValue(Place, const QVector4D& value);
  void setUniformValue(Place, const QColor& colour);
  void setUniformValue(Place, const QPoint& point);
  void setUniformValue(Place, const QPointF& point);
  void setUniformValue(Place, const QSize& size);
  void setUniformValue(Place, const QMatrix2x2& value);
  void setUniformValue(Place, const QMatrix3x3& value);
  void setUniformValue(Place, const QMatrix4x4& value);
  void setUniformValue(Place, const GLfloat value[3][3]);
  void setUniformValue(Place, const GLfloat value[4][4]);
  void setUniformValueArray(Place, const GLfloat* values, int count, int tupleSize);
  void setUniformValueArray(Place, const GLint* values, int count);
  void setUniformValueArray(Place, const QVector2D* values, int count);
  void setUniformValueArray(Place, const QVector3D* values, int count);
  void setUniformValueArray(Place, const QVector4D* values, int count);
  void setUniformValueArray(Place, const QMatrix3x3* values, int count);
  void setUniformValueArray(Place, const QMatrix4x4* values, int count);

 private:
  int attributeAt(Place) const;
  int uniformAt(Place) const;
  mutable GLuint id_ = 0;
  bool isLinked_ = false;
  QList<QOpenGLShader*> shaders_;
};

using QGLShader = QOpenGLShader;
using QGLShaderProgram = QOpenGLShaderProgram;
