#include "Wire.h"
#include "glwidget.h"

static const char* vertexSource = R"(#version 330 core
layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
uniform mat4 modelViewProjectionMatrix;
uniform mat3 normalMatrix;
out float light;

void main() {
  light = normalize(normalMatrix * normal).z;
  gl_Position = modelViewProjectionMatrix * vec4(vertex, 1.0);
})";

static const char* fragmentSource = R"(#version 330 core
in float light;
uniform bool black;
out vec4 fragColor;

void main() {
  fragColor = vec4(vec3(black ? 0.0 : light), 1.0);
})";

void Wire::onPluginLoad() {
  program = new QOpenGLShaderProgram(this);
  program->addShaderFromSourceCode(QOpenGLShader::Vertex, vertexSource);
  program->addShaderFromSourceCode(QOpenGLShader::Fragment, fragmentSource);
  program->link();
}

bool Wire::paintGL() {
  GLWidget& g = *glwidget();
  g.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  program->bind();
  program->setUniformValue("modelViewProjectionMatrix", camera()->projectionMatrix() * camera()->viewMatrix());
  program->setUniformValue("normalMatrix", camera()->viewMatrix().normalMatrix());

  program->setUniformValue("black", false);
  g.glEnable(GL_POLYGON_OFFSET_FILL);
  g.glPolygonOffset(1.0f, 1.0f);
  drawPlugin()->drawScene();
  g.glDisable(GL_POLYGON_OFFSET_FILL);

  program->setUniformValue("black", true);
  g.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  drawPlugin()->drawScene();
  g.glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);

  program->release();
  return true;
}
