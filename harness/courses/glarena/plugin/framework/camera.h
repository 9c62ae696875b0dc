#pragma once
#include "box.h"

// It orbits a target. Angles are in degrees.
class Camera {
 public:
  void init(const Box& box);
  QMatrix4x4 viewMatrix() const;
  QMatrix4x4 projectionMatrix() const;
  Point getObs() const;
  void updateClippingPlanes(const Box& box);
  void pan(const Vector& offset) { target_ += offset; }

  float getDist() const { return distance_; }
  void setDistance(float distance) { distance_ = distance; }
  void incrementDistance(float change) { distance_ += change; }
  Vector eulerAngles() const { return angles_; }
  void setAngleX(float pitch) { angles_[0] = pitch; }
  void setAngleY(float yaw) { angles_[1] = yaw; }
  void setAngleZ(float roll) { angles_[2] = roll; }
  void incrementAngleX(float change) { angles_[0] += change; }
  void incrementAngleY(float change) { angles_[1] += change; }

  float fov() const { return fov_; }
  void setFov(float fov) { fov_ = fov; }
  float aspectRatio() const { return aspectRatio_; }
  void setAspectRatio(float ratio) { aspectRatio_ = ratio; }
  float znear() const { return near_; }
  void setZnear(float near) { near_ = near; }
  float zfar() const { return far_; }
  void setZfar(float far) { far_ = far; }

 private:
  Point target_;
  Vector angles_;
  float distance_ = 2, fov_ = 60, aspectRatio_ = 1, near_ = 0.1f, far_ = 3;
};
