// Qt's conventions: a new matrix is the identity, constructors and (row, column) go by rows, storage is by columns,
// angles are in degrees, and each transformation multiplies on the right.
#pragma once

template <int Columns, int Rows, class T> class QGenericMatrix {
 public:
  QGenericMatrix() { setToIdentity(); }
  explicit QGenericMatrix(const T* byRows) {
    for (int i = 0; i < Rows * Columns; i++) m[i % Columns][i / Columns] = byRows[i];
  }
  T& operator()(int row, int column) { return m[column][row]; }
  const T& operator()(int row, int column) const { return m[column][row]; }
  T* data() { return *m; }
  const T* data() const { return *m; }
  const T* constData() const { return *m; }
  void copyDataTo(T* byRows) const { std::memcpy(byRows, transposed().constData(), sizeof m); }
  void fill(T value) { for (int i = 0; i < Rows * Columns; i++) data()[i] = value; }
  void setToIdentity() { for (int i = 0; i < Rows * Columns; i++) data()[i] = i / Rows == i % Rows; }
  bool isIdentity() const { return *this == QGenericMatrix(); }
  QGenericMatrix<Rows, Columns, T> transposed() const { return QGenericMatrix<Rows, Columns, T>(constData()); }
  bool operator==(const QGenericMatrix& other) const { return std::equal(*m, *m + Rows * Columns, *other.m); }
  bool operator!=(const QGenericMatrix& other) const { return !(*this == other); }
  template <int More> QGenericMatrix<More, Rows, T> operator*(const QGenericMatrix<More, Columns, T>& other) const {
    QGenericMatrix<More, Rows, T> product;
    product.fill(0);
    for (int row = 0; row < Rows; row++)
      for (int column = 0; column < More; column++)
        for (int i = 0; i < Columns; i++) product(row, column) += m[i][row] * other(i, column);
    return product;
  }

 protected:
  T m[Columns][Rows];
};
using QMatrix2x2 = QGenericMatrix<2, 2, float>;
using QMatrix3x3 = QGenericMatrix<3, 3, float>;

class QMatrix4x4 : private QGenericMatrix<4, 4, float> {
  using Cells = QGenericMatrix<4, 4, float>;

 public:
  QMatrix4x4();
  explicit QMatrix4x4(const float* byRows) : Cells(byRows) {}
  QMatrix4x4(float m11, float m12, float m13, float m14, float m21, float m22, float m23, float m24,
             float m31, float m32, float m33, float m34, float m41, float m42, float m43, float m44);
  explicit QMatrix4x4(const QMatrix3x3& corner);
  using Cells::operator(), Cells::data, Cells::constData, Cells::copyDataTo;
  using Cells::fill, Cells::setToIdentity, Cells::isIdentity;

  QVector4D column(int i) const { return {m[i][0], m[i][1], m[i][2], m[i][3]}; }
  QVector4D row(int i) const { return {m[0][i], m[1][i], m[2][i], m[3][i]}; }
  void setColumn(int i, const QVector4D& value) { for (int j = 0; j < 4; j++) m[i][j] = value[j]; }
  void setRow(int i, const QVector4D& value) { for (int j = 0; j < 4; j++) m[j][i] = value[j]; }
  template <int Columns, int Rows> QGenericMatrix<Columns, Rows, float> toGenericMatrix() const {
    QGenericMatrix<Columns, Rows, float> corner;
    for (int i = 0; i < Columns * Rows; i++) corner(i % Rows, i / Rows) = m[i / Rows][i % Rows];
    return corner;
  }

  QMatrix4x4 transposed() const { return QMatrix4x4(constData()); }
  double determinant() const;
  QMatrix4x4 inverted(bool* invertible = nullptr) const;
  QMatrix3x3 normalMatrix() const;
  void optimize() {}

  void translate(float x, float y, float z = 0);
  void translate(const QVector3D& by) { translate(by.x(), by.y(), by.z()); }
  void scale(float x, float y, float z = 1);
  void scale(float factor) { scale(factor, factor, factor); }
  void scale(const QVector3D& by) { scale(by.x(), by.y(), by.z()); }
  void rotate(float degrees, const QVector3D& axis);
  void rotate(float degrees, float x, float y, float z = 0) { rotate(degrees, QVector3D(x, y, z)); }
  void ortho(float left, float right, float bottom, float top, float near, float far);
  void frustum(float left, float right, float bottom, float top, float near, float far);
  void perspective(float verticalDegrees, float aspectRatio, float near, float far);
  void lookAt(const QVector3D& eye, const QVector3D& centre, const QVector3D& up);

  QVector4D map(const QVector4D& point) const;
  QVector3D map(const QVector3D& point) const { return map(QVector4D(point, 1)).toVector3DAffine(); }
  QVector3D mapVector(const QVector3D& direction) const { return map(QVector4D(direction, 0)).toVector3D(); }

  QMatrix4x4& operator*=(const QMatrix4x4& other);
  QMatrix4x4& operator*=(float factor);
  QMatrix4x4& operator+=(const QMatrix4x4& other);
  QMatrix4x4& operator-=(const QMatrix4x4& other) { return *this += other * -1.0f; }
  bool operator==(const QMatrix4x4& other) const { return Cells::operator==(other); }
  bool operator!=(const QMatrix4x4& other) const { return !(*this == other); }
  friend QMatrix4x4 operator*(QMatrix4x4 a, const QMatrix4x4& b) { return a *= b; }
  friend QMatrix4x4 operator+(QMatrix4x4 a, const QMatrix4x4& b) { return a += b; }
  friend QMatrix4x4 operator-(QMatrix4x4 a, const QMatrix4x4& b) { return a -= b; }
  friend QMatrix4x4 operator*(QMatrix4x4 a, float factor) { return a *= factor; }
  friend QMatrix4x4 operator*(float factor, QMatrix4x4 a) { return a *= factor; }
  friend QVector4D operator*(const QMatrix4x4& a, const QVector4D& point) { return a.map(point); }
  friend QVector3D operator*(const QMatrix4x4& a, const QVector3D& point) { return a.map(point); }
  friend QVector4D operator*(const QVector4D& point, const QMatrix4x4& a) { return a.transposed().map(point); }
  friend QVector3D operator*(const QVector3D& point, const QMatrix4x4& a) { return a.transposed().map(point); }

 private:
  double cofactor(int row, int column) const;
};
