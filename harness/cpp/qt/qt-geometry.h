#pragma once

template <class T> class QGenericPoint {
 public:
  QGenericPoint() = default;
  QGenericPoint(T x, T y) : x_(x), y_(y) {}
  template <class Other> QGenericPoint(const QGenericPoint<Other>& other) : x_(other.x()), y_(other.y()) {}
  T x() const { return x_; }
  T y() const { return y_; }
  void setX(T x) { x_ = x; }
  void setY(T y) { y_ = y; }
  QGenericPoint<int> toPoint() const { return {qRound(x_), qRound(y_)}; }
  QGenericPoint operator+(const QGenericPoint& other) const { return {x_ + other.x_, y_ + other.y_}; }
  QGenericPoint operator-(const QGenericPoint& other) const { return {x_ - other.x_, y_ - other.y_}; }

 private:
  T x_ = 0, y_ = 0;
};
using QPoint = QGenericPoint<int>;
using QPointF = QGenericPoint<qreal>;

class QSize {
 public:
  QSize() : QSize(-1, -1) {}
  QSize(int width, int height) : width_(width), height_(height) {}
  int width() const { return width_; }
  int height() const { return height_; }

 private:
  int width_, height_;
};

class QRect : public QSize {
 public:
  QRect() : QRect(0, 0, 0, 0) {}
  QRect(int x, int y, int width, int height) : QSize(width, height), corner_(x, y) {}
  int x() const { return corner_.x(); }
  int y() const { return corner_.y(); }

 private:
  QPoint corner_;
};

// What QVector2D, QVector3D and QVector4D have in common.
template <class Self, int N> class QGenericVector {
 public:
  float x() const { return v[0]; }
  float y() const { return v[1]; }
  void setX(float x) { v[0] = x; }
  void setY(float y) { v[1] = y; }
  float& operator[](int i) { return v[i]; }
  float operator[](int i) const { return v[i]; }

  static float dotProduct(const Self& a, const Self& b) {
    float sum = 0;
    for (int i = 0; i < N; i++) sum += a.v[i] * b.v[i];
    return sum;
  }
  float lengthSquared() const { return dotProduct(self(), self()); }
  float length() const { return std::sqrt(lengthSquared()); }
  bool isNull() const { return lengthSquared() == 0; }
  Self normalized() const { return isNull() ? self() : self() / length(); }
  void normalize() { *this = normalized(); }
  float distanceToPoint(const Self& point) const { return (self() - point).length(); }

#define QT_OPERATOR(op)                                             \
  Self& operator op##=(const Self& other) {                         \
    for (int i = 0; i < N; i++) v[i] op##= other.v[i];              \
    return static_cast<Self&>(*this);                               \
  }                                                                 \
  friend Self operator op(Self a, const Self& b) { return a op##= b; }
  QT_OPERATOR(+) QT_OPERATOR(-) QT_OPERATOR(*) QT_OPERATOR(/)
#undef QT_OPERATOR
  Self& operator*=(float factor) { return *this *= filled(factor); }
  Self& operator/=(float divisor) { return *this /= filled(divisor); }
  friend Self operator*(Self a, float factor) { return a *= factor; }
  friend Self operator*(float factor, Self a) { return a *= factor; }
  friend Self operator/(Self a, float divisor) { return a /= divisor; }
  friend Self operator-(Self a) { return a *= -1.0f; }
  friend bool operator==(const Self& a, const Self& b) { return (a - b).isNull(); }
  friend bool operator!=(const Self& a, const Self& b) { return !(a == b); }

 protected:
  float v[N] = {};

 private:
  const Self& self() const { return static_cast<const Self&>(*this); }
  static Self filled(float value) {
    Self result;
    for (float& part : result.v) part = value;
    return result;
  }
};

class QVector2D : public QGenericVector<QVector2D, 2> {
 public:
  QVector2D() = default;
  QVector2D(float x, float y) { v[0] = x, v[1] = y; }
  explicit QVector2D(const QPointF& point) : QVector2D(point.x(), point.y()) {}
  template <class Longer, int N> explicit QVector2D(const QGenericVector<Longer, N>& a) : QVector2D(a.x(), a.y()) {}
};

class QVector3D : public QGenericVector<QVector3D, 3> {
 public:
  QVector3D() = default;
  QVector3D(float x, float y, float z) { v[0] = x, v[1] = y, v[2] = z; }
  QVector3D(const QVector2D& xy, float z = 0) : QVector3D(xy.x(), xy.y(), z) {}
  explicit QVector3D(const class QVector4D& xyzw);
  float z() const { return v[2]; }
  void setZ(float z) { v[2] = z; }
  QVector2D toVector2D() const { return {x(), y()}; }
  QVector4D toVector4D() const;
  static QVector3D crossProduct(const QVector3D& a, const QVector3D& b) {
    return {a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x()};
  }
  static QVector3D normal(const QVector3D& a, const QVector3D& b) { return crossProduct(a, b).normalized(); }
  static QVector3D normal(const QVector3D& a, const QVector3D& b, const QVector3D& c) { return normal(b - a, c - a); }
  float distanceToPlane(const QVector3D& point, const QVector3D& normal) const { return dotProduct(*this - point, normal); }
};

class QVector4D : public QGenericVector<QVector4D, 4> {
 public:
  QVector4D() = default;
  QVector4D(float x, float y, float z, float w) { v[0] = x, v[1] = y, v[2] = z, v[3] = w; }
  QVector4D(const QVector3D& xyz, float w = 0) : QVector4D(xyz.x(), xyz.y(), xyz.z(), w) {}
  QVector4D(const QVector2D& xy, float z, float w) : QVector4D(xy.x(), xy.y(), z, w) {}
  float z() const { return v[2]; }
  float w() const { return v[3]; }
  void setZ(float z) { v[2] = z; }
  void setW(float w) { v[3] = w; }
  QVector2D toVector2D() const { return {x(), y()}; }
  QVector3D toVector3D() const { return {x(), y(), z()}; }
  QVector3D toVector3DAffine() const { return w() == 0 ? QVector3D() : toVector3D() / w(); }
};

inline QVector3D::QVector3D(const QVector4D& xyzw) : QVector3D(xyzw.toVector3D()) {}
inline QVector4D QVector3D::toVector4D() const { return {*this, 0}; }
