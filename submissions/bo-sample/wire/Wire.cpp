#include "Wire.h"

void Wire::onPluginLoad() {
  QString vsText =
      "#version 330 core\n"
      "layout(location = 0) in vec3 vertex;"
      "layout(location = 1) in vec3 normal;"
      "uniform mat4 mvp;"
      "uniform mat3 nm;"
      "out vec3 N;"
      "void main() { N = nm * normal; gl_Position = mvp * vec4(vertex, 1); }";
  QString fsText =
      "#version 330 core\n"
      "in vec3 N;"
      "uniform int edges;"
      "out vec4 colour;"
      "void main() { if (edges == 1) colour = vec4(0); else colour = vec4(normalize(N).z); }";
  auto* vs = new QOpenGLShader(QOpenGLShader::Vertex, this);
  auto* fs = new QOpenGLShader(QOpenGLShader::Fragment, this);
  vs->compileSourceCode(vsText);
  fs->compileSourceCode(fsText);
  program = new QOpenGLShaderProgram(this);
  program->addShader(vs);
  program->addShader(fs);
  program->link();
  cout << program->log().toStdString() << endl;
}

bool Wire::paintGL() {
  program->bind();
  program->setUniformValue("mvp", camera()->projectionMatrix() * camera()->viewMatrix());
  program->setUniformValue("nm", camera()->viewMatrix().normalMatrix());
  program->setUniformValue("edges", 0);
  if (drawPlugin()) drawPlugin()->drawScene();

  program->setUniformValue("edges", 1);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  if (!program) glEnable(GL_POLYGON_OFFSET_LINE);
  glPolygonOffset(-1, -1);
  drawPlugin()->drawScene();
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  return true;
}
