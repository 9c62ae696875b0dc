#pragma once
#include "camera.h"
#include "scene.h"

class GLWidget : public QOpenGLWidget, public QOpenGLFunctions_3_3_Core {
 public:
  Scene* scene() { return &scene_; }
  Camera* camera() { return &camera_; }
  QOpenGLShaderProgram* defaultProgram() { return &unlit_; }
  const QString& getPluginPath() const { return pluginPath_; }
  void setPluginPath(const QString& path) { pluginPath_ = path; }
  void resetCamera() { camera_.init(scene_.boundingBox()); }
  Box boundingBoxIncludingAxes();

  // Nothing is shown, but as in the viewer no program is bound afterwards.
  void drawAxes() { glUseProgram(0); }
  void drawPoint(const Vector&, float, float, float) { glUseProgram(0); }

  void addObject() { fragmark::lacks("GLWidget::addObject"); }
  void addObjectFromFile(const QString&) { fragmark::lacks("GLWidget::addObjectFromFile"); }
  void clearScene() { fragmark::lacks("GLWidget::clearScene"); }

 private:
  Scene scene_;
  Camera camera_;
  QOpenGLShaderProgram unlit_;
  QString pluginPath_ = "/plugins/bin/";
};
