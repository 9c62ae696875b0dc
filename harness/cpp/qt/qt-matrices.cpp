QMatrix4x4::QMatrix4x4() = default;

QMatrix4x4::QMatrix4x4(float m11, float m12, float m13, float m14, float m21, float m22, float m23, float m24,
                       float m31, float m32, float m33, float m34, float m41, float m42, float m43, float m44) {
  const float byRows[] = {m11, m12, m13, m14, m21, m22, m23, m24, m31, m32, m33, m34, m41, m42, m43, m44};
  *this = QMatrix4x4(byRows);
}

QMatrix4x4::QMatrix4x4(const QMatrix3x3& corner) {
  for (int i = 0; i < 9; i++) m[i / 3][i % 3] = corner(i % 3, i / 3);
}

QVector4D QMatrix4x4::map(const QVector4D& point) const {
  return column(0) * point.x() + column(1) * point.y() + column(2) * point.z() + column(3) * point.w();
}

QMatrix4x4& QMatrix4x4::operator*=(const QMatrix4x4& other) {
  Cells::operator=(Cells::operator*(static_cast<const Cells&>(other)));
  return *this;
}

QMatrix4x4& QMatrix4x4::operator*=(float factor) {
  for (int i = 0; i < 16; i++) data()[i] *= factor;
  return *this;
}

QMatrix4x4& QMatrix4x4::operator+=(const QMatrix4x4& other) {
  for (int i = 0; i < 16; i++) data()[i] += other.data()[i];
  return *this;
}

double QMatrix4x4::cofactor(int row, int column) const {
  const auto at = [&](int r, int c) { return double((*this)(r + (r >= row), c % 3 + (c % 3 >= column))); };
  double minor = 0;
  for (int c = 0; c < 3; c++) minor += at(0, c) * (at(1, c + 1) * at(2, c + 2) - at(1, c + 2) * at(2, c + 1));
  return (row + column) % 2 ? -minor : minor;
}

double QMatrix4x4::determinant() const {
  double sum = 0;
  for (int c = 0; c < 4; c++) sum += m[c][0] * cofactor(0, c);
  return sum;
}

QMatrix4x4 QMatrix4x4::inverted(bool* invertible) const {
  const double divisor = determinant();
  if (invertible) *invertible = divisor != 0;
  QMatrix4x4 inverse;
  for (int i = 0; i < 16 && divisor != 0; i++) inverse(i / 4, i % 4) = cofactor(i % 4, i / 4) / divisor;
  return inverse;
}

QMatrix3x3 QMatrix4x4::normalMatrix() const {
  return QMatrix4x4(toGenericMatrix<3, 3>()).inverted().transposed().toGenericMatrix<3, 3>();
}

void QMatrix4x4::translate(float x, float y, float z) { setColumn(3, map(QVector4D(x, y, z, 1))); }

void QMatrix4x4::scale(float x, float y, float z) { *this *= QMatrix4x4(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1); }

void QMatrix4x4::rotate(float degrees, const QVector3D& around) {
  const QVector3D axis = around.normalized();
  const float cosine = qCos(qDegreesToRadians<double>(degrees)), sine = qSin(qDegreesToRadians<double>(degrees));
  QMatrix4x4 turn;
  for (int i = 0; i < 3; i++) {
    const QVector3D unit = turn.column(i).toVector3D();
    turn.setColumn(i, unit * cosine + QVector3D::crossProduct(axis, unit) * sine + axis * (axis[i] * (1 - cosine)));
  }
  *this *= turn;
}

void QMatrix4x4::ortho(float left, float right, float bottom, float top, float near, float far) {
  if (left == right || bottom == top || near == far) return;
  scale(2 / (right - left), 2 / (top - bottom), 2 / (near - far));
  translate(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2);
}

void QMatrix4x4::frustum(float left, float right, float bottom, float top, float near, float far) {
  const float width = right - left, height = top - bottom, depth = near - far;
  if (width == 0 || height == 0 || depth == 0) return;
  *this *= QMatrix4x4(2 * near / width, 0, (left + right) / width, 0,
                      0, 2 * near / height, (top + bottom) / height, 0,
                      0, 0, (near + far) / depth, 2 * near * far / depth,
                      0, 0, -1, 0);
}

void QMatrix4x4::perspective(float verticalDegrees, float aspectRatio, float near, float far) {
  const float top = near * qTan(qDegreesToRadians<double>(verticalDegrees) / 2);
  frustum(-top * aspectRatio, top * aspectRatio, -top, top, near, far);
}

void QMatrix4x4::lookAt(const QVector3D& eye, const QVector3D& centre, const QVector3D& up) {
  const QVector3D back = (eye - centre).normalized(), right = QVector3D::normal(up, back);
  if (back.isNull()) return;
  QMatrix4x4 turn;
  turn.setRow(0, right);
  turn.setRow(1, QVector3D::crossProduct(back, right));
  turn.setRow(2, back);
  *this *= turn;
  translate(-eye);
}
