#include "Wire.h"
#include <QDebug>
#include <QtGui/QMatrix4x4>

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
      "uniform bool lit = true;"
      "out vec4 colour;"
      "void main() { colour = lit ? N.zzzz : vec4(0, 0, 0, 1); }";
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

void Wire::preFrame() {
  program->bind();
  program->setUniformValue("mvp", camera()->projectionMatrix() * camera()->viewMatrix());
  program->setUniformValue("nm", camera()->viewMatrix().normalMatrix());
}

bool Wire::paintGL() {
  GLint saved[2];
  glGetIntegerv(GL_POLYGON_MODE, saved);
  const int lit = program->uniformLocation("lit");
  if (drawPlugin()) drawPlugin()->drawScene();

  program->setUniformValue(lit, GL_FALSE);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glEnable(GL_POLYGON_OFFSET_LINE);
  glPolygonOffset(-1, -1);
  drawPlugin()->drawScene();
  glPolygonMode(GL_FRONT_AND_BACK, saved[0]);
  program->setUniformValue(lit, true);
  qDebug() << QString("frame of %1").arg(glwidget()->width());
  return true;
}
