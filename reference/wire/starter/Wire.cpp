#include "Wire.h"
#include "glwidget.h"

void Wire::onPluginLoad() {
  // Build your shaders here, from strings.
}

bool Wire::paintGL() {
  // Draw the two passes here, and then return true.
  return false;
}
