QOpenGLShader::QOpenGLShader(ShaderType type, QObject* parent)
    : QObject(parent),
      type_(type),
      id_(glCreateShader(type == Vertex ? GL_VERTEX_SHADER : type == Fragment ? GL_FRAGMENT_SHADER : GL_GEOMETRY_SHADER)) {}
QOpenGLShader::~QOpenGLShader() = default;

bool QOpenGLShader::compileSourceCode(const char* source) {
  source_ = source;
  const char* text = source_.constData();
  glShaderSource(id_, 1, &text, nullptr);
  glCompileShader(id_);
  return isCompiled();
}
bool QOpenGLShader::compileSourceCode(const QByteArray& source) { return compileSourceCode(source.constData()); }
bool QOpenGLShader::compileSourceCode(const QString& source) { return compileSourceCode(source.toUtf8()); }

bool QOpenGLShader::compileSourceFile(const QString& fileName) {
  QFile file(fileName);
  return file.open(QFile::ReadOnly) && compileSourceCode(file.readAll());
}

QString QOpenGLShader::log() const { return ""; }

using QtProgram = QOpenGLShaderProgram;

QtProgram::QOpenGLShaderProgram(QObject* parent) : QObject(parent) {}
QtProgram::~QOpenGLShaderProgram() = default;

GLuint QtProgram::programId() const { return id_ ? id_ : id_ = glCreateProgram(); }

bool QtProgram::addShader(QOpenGLShader* shader) {
  if (!shader) return false;
  if (shaders_.contains(shader)) return true;
  glAttachShader(programId(), shader->shaderId());
  shaders_.append(shader);
  isLinked_ = false;
  return true;
}

bool QtProgram::addShaderFromSourceCode(QOpenGLShader::ShaderType type, const char* source) {
  auto* shader = new QOpenGLShader(type, this);
  return shader->compileSourceCode(source) && addShader(shader);
}
bool QtProgram::addShaderFromSourceCode(QOpenGLShader::ShaderType type, const QByteArray& source) {
  return addShaderFromSourceCode(type, source.constData());
}
bool QtProgram::addShaderFromSourceCode(QOpenGLShader::ShaderType type, const QString& source) {
  return addShaderFromSourceCode(type, source.toUtf8());
}
bool QtProgram::addShaderFromSourceFile(QOpenGLShader::ShaderType type, const QString& fileName) {
  auto* shader = new QOpenGLShader(type, this);
  return shader->compileSourceFile(fileName) && addShader(shader);
}

void QtProgram::removeShader(QOpenGLShader* shader) {
  const auto place = std::find(shaders_.begin(), shaders_.end(), shader);
  if (place == shaders_.end()) return;
  glDetachShader(programId(), shader->shaderId());
  shaders_.erase(place);
  isLinked_ = false;
}

void QtProgram::removeAllShaders() {
  while (!shaders_.isEmpty()) removeShader(shaders_.last());
}

bool QtProgram::link() {
  GLint status = 0;
  glLinkProgram(programId());
  glGetProgramiv(id_, GL_LINK_STATUS, &status);
  return isLinked_ = status;
}

QString QtProgram::log() const {
  char text[2048];
  glGetProgramInfoLog(programId(), sizeof text, nullptr, text);
  return text;
}

bool QtProgram::bind() {
  if (!id_ || !(isLinked_ || link())) return false;
  glUseProgram(id_);
  return true;
}

void QtProgram::release() { glUseProgram(0); }

void QtProgram::bindAttributeLocation(const QString& name, int location) {
  glBindAttribLocation(programId(), location, name.toUtf8());
  isLinked_ = false;
}

int QtProgram::attributeLocation(const QString& name) const { return isLinked_ ? glGetAttribLocation(id_, name.toUtf8()) : -1; }
int QtProgram::uniformLocation(const QString& name) const { return isLinked_ ? glGetUniformLocation(id_, name.toUtf8()) : -1; }
int QtProgram::attributeAt(Place place) const { return place.name ? attributeLocation(place.name) : place.location; }
int QtProgram::uniformAt(Place place) const { return place.name ? uniformLocation(place.name) : place.location; }

void QtProgram::setAttributeBuffer(Place attribute, GLenum type, int offset, int tupleSize, int stride) {
  glVertexAttribPointer(attributeAt(attribute), tupleSize, type, GL_TRUE, stride, reinterpret_cast<void*>(offset));
}

void QtProgram::setUniformValue(Place at, GLfloat value) { glUniform1f(uniformAt(at), value); }
void QtProgram::setUniformValue(Place at, GLint value) { glUniform1i(uniformAt(at), value); }
// Qt means this one for samplers.
void QtProgram::setUniformValue(Place at, GLuint value) { glUniform1i(uniformAt(at), value); }
void QtProgram::setUniformValue(Place at, GLfloat x, GLfloat y) { glUniform2f(uniformAt(at), x, y); }
void QtProgram::setUniformValue(Place at, GLfloat x, GLfloat y, GLfloat z) { glUniform3f(uniformAt(at), x, y, z); }
void QtProgram::setUniformValue(Place at, GLfloat x, GLfloat y, GLfloat z, GLfloat w) { glUniform4f(uniformAt(at), x, y, z, w); }
void QtProgram::setUniformValue(Place at, const QVector2D& value) { setUniformValueArray(at, &value, 1); }
void QtProgram::setUniformValue(Place at, const QVector3D& value) { setUniformValueArray(at, &value, 1); }
void QtProgram::setUniformValue(Place at, const QVector4D& value) { setUniformValueArray(at, &value, 1); }
void QtProgram::setUniformValue(Place at, const QColor& c) { setUniformValue(at, c.redF(), c.greenF(), c.blueF(), c.alphaF()); }
void QtProgram::setUniformValue(Place at, const QPoint& point) { setUniformValue(at, point.x(), point.y()); }
void QtProgram::setUniformValue(Place at, const QPointF& point) { setUniformValue(at, point.x(), point.y()); }
void QtProgram::setUniformValue(Place at, const QSize& size) { setUniformValue(at, size.width(), size.height()); }
void QtProgram::setUniformValue(Place at, const QMatrix2x2& value) { glUniformMatrix2fv(uniformAt(at), 1, GL_FALSE, value.data()); }
void QtProgram::setUniformValue(Place at, const QMatrix3x3& value) { setUniformValueArray(at, &value, 1); }
void QtProgram::setUniformValue(Place at, const QMatrix4x4& value) { setUniformValueArray(at, &value, 1); }
void QtProgram::setUniformValue(Place at, const GLfloat value[3][3]) { glUniformMatrix3fv(uniformAt(at), 1, GL_FALSE, *value); }
void QtProgram::setUniformValue(Place at, const GLfloat value[4][4]) { glUniformMatrix4fv(uniformAt(at), 1, GL_FALSE, *value); }

void QtProgram::setUniformValueArray(Place at, const GLfloat* values, int count, int tupleSize) {
  const auto send = std::array{glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
  if (tupleSize >= 1 && tupleSize <= 4) send[tupleSize - 1](uniformAt(at), count, values);
}
void QtProgram::setUniformValueArray(Place at, const GLint* values, int count) { glUniform1iv(uniformAt(at), count, values); }
void QtProgram::setUniformValueArray(Place at, const QVector2D* values, int count) {
  glUniform2fv(uniformAt(at), count, reinterpret_cast<const float*>(values));
}
void QtProgram::setUniformValueArray(Place at, const QVector3D* values, int count) {
  glUniform3fv(uniformAt(at), count, reinterpret_cast<const float*>(values));
}
void QtProgram::setUniformValueArray(Place at, const QVector4D* values, int count) {
  glUniform4fv(uniformAt(at), count, reinterpret_cast<const float*>(values));
}
void QtProgram::setUniformValueArray(Place at, const QMatrix3x3* values, int count) {
  glUniformMatrix3fv(uniformAt(at), count, GL_FALSE, reinterpret_cast<const float*>(values));
}
void QtProgram::setUniformValueArray(Place at, const QMatrix4x4* values, int count) {
  glUniformMatrix4fv(uniformAt(at), count, GL_FALSE, reinterpret_cast<const float*>(values));
}
