void Camera::init(const Box& box) {
  target_ = box.center();
  angles_ = Vector();
  distance_ = 2 * box.radius();
  updateClippingPlanes(box);
}

QMatrix4x4 Camera::viewMatrix() const {
  QMatrix4x4 view;
  view.translate(0, 0, -distance_);
  view.rotate(-angles_.z(), 0, 0, 1);
  view.rotate(angles_.x(), 1, 0, 0);
  view.rotate(-angles_.y(), 0, 1, 0);
  view.translate(-target_);
  return view;
}

QMatrix4x4 Camera::projectionMatrix() const {
  QMatrix4x4 projection;
  projection.perspective(fov_, aspectRatio_, near_, far_);
  return projection;
}

Point Camera::getObs() const { return viewMatrix().inverted() * Point(); }

// In the viewer the near plane stays at 0.1 in effect.
void Camera::updateClippingPlanes(const Box& box) { far_ = box.radius() - (viewMatrix() * box.center()).z(); }

Box GLWidget::boundingBoxIncludingAxes() {
  Box box = scene_.boundingBox();
  const float length = qMax(1.0f, box.radius());
  box.expand(Box(Point(), Point(length, length, length)));
  return box;
}
