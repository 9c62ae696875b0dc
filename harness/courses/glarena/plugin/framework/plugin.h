// A stand-in for the interface that GLarena's plugins implement.
#pragma once
#include "glwidget.h"

class Plugin {
 public:
  virtual ~Plugin() = default;

  virtual void onPluginLoad() {}
  virtual void onObjectAdd() {}
  virtual void onSceneClear() {}
  virtual void preFrame() {}
  virtual void postFrame() {}

  // Each of these returns true if it did the job.
  virtual bool paintGL() { return false; }
  virtual bool drawScene() { return false; }
  virtual bool drawObject(int) { return false; }

  virtual void keyPressEvent(QKeyEvent*) {}
  virtual void keyReleaseEvent(QKeyEvent*) {}
  virtual void mouseMoveEvent(QMouseEvent*) {}
  virtual void mousePressEvent(QMouseEvent*) {}
  virtual void mouseReleaseEvent(QMouseEvent*) {}
  virtual void wheelEvent(QWheelEvent*) {}

  GLWidget* glwidget() { return widget_; }
  Scene* scene() { return widget_->scene(); }
  Camera* camera() { return widget_->camera(); }
  // Null until every plugin has loaded.
  Plugin* drawPlugin() { return drawer_; }
  string args() const { return ""; }
  void setWidget(GLWidget* widget) { widget_ = widget; }
  void setDrawPlugin(Plugin* drawer) { drawer_ = drawer; }

 private:
  GLWidget* widget_ = nullptr;
  Plugin* drawer_ = nullptr;
};

// Its name in earlier years.
using BasicPlugin = Plugin;
