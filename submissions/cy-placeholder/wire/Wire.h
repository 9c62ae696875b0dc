#ifndef WIRE_H
#define WIRE_H

#include "plugin.h"

class Wire : public QObject, public Plugin {
  Q_OBJECT
  Q_PLUGIN_METADATA(IID "Plugin")
  Q_INTERFACES(Plugin)

 public:
  void onPluginLoad();
  bool paintGL();

 private:
  QOpenGLShaderProgram* program;
};

#endif
