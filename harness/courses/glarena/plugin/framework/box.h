#pragma once
#include "qt.h"

using namespace std;

using Point = QVector3D;
using Vector = QVector3D;
ostream& operator<<(ostream& stream, const Vector& vector);

class Box {
 public:
  Box(const Point& only = Point()) : low_(only), high_(only) {}
  Box(const Point& low, const Point& high) : low_(low), high_(high) {}
  Point min() const { return low_; }
  Point max() const { return high_; }
  Point center() const { return (low_ + high_) / 2; }
  float radius() const { return (high_ - low_).length() / 2; }
  void expand(const Point& point);
  void expand(const Box& box) { expand(box.low_), expand(box.high_); }

 private:
  Point low_, high_;
};
