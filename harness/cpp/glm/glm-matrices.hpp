#pragma once

namespace glm {
// Square and column-major.
template <int N> struct mat {
  using column = vec<N, float>;
  column columns[N];

  mat() : mat(1.0f) {}
  explicit mat(float diagonal) { for (int i = 0; i < N; i++) columns[i][i] = diagonal; }
  template <int M> mat(const mat<M>& other) : mat() {
    for (int c = 0; c < min(N, M); c++) for (int r = 0; r < min(N, M); r++) columns[c][r] = other[c][r];
  }
  template <class... Rest, std::enable_if_t<sizeof...(Rest) + 1 == N, int> = 0>
  mat(const column& first, const Rest&... rest) : columns{first, column(rest)...} {}
  template <class... Cells, std::enable_if_t<sizeof...(Cells) == N * N, int> = 0> mat(Cells... cells) {
    int next = 0;
    ((columns[next / N][next % N] = float(cells), next++), ...);
  }

  column& operator[](int i) { return columns[i]; }
  const column& operator[](int i) const { return columns[i]; }
  mat& operator*=(const mat& other) { return *this = *this * other; }
  friend column operator*(const mat& m, const column& v) {
    column sum;
    for (int i = 0; i < N; i++) sum += m[i] * v[i];
    return sum;
  }
  friend column operator*(const column& v, const mat& m) { return transpose(m) * v; }
  friend mat operator*(const mat& a, mat b) {
    for (column& c : b.columns) c = a * c;
    return b;
  }
};
using mat2 = mat<2>;
using mat3 = mat<3>;
using mat4 = mat<4>;
using mat3x3 = mat3;
using mat4x4 = mat4;

template <class Matrix> Matrix identity() { return Matrix(1.0f); }
template <int N> float* value_ptr(mat<N>& m) { return &m[0].x; }
template <int N> const float* value_ptr(const mat<N>& m) { return &m[0].x; }

template <int N> mat<N> transpose(const mat<N>& m) {
  mat<N> result;
  for (int c = 0; c < N; c++) for (int r = 0; r < N; r++) result[c][r] = m[r][c];
  return result;
}

// Gauss-Jordan elimination on columns.
template <int N> mat<N> inverse(mat<N> m) {
  mat<N> result;
  for (int i = 0; i < N; i++) {
    int pivot = i;
    for (int c = i + 1; c < N; c++) if (abs(m[c][i]) > abs(m[pivot][i])) pivot = c;
    std::swap(m[i], m[pivot]);
    std::swap(result[i], result[pivot]);
    result[i] /= m[i][i];
    m[i] /= float(m[i][i]);
    for (int c = 0; c < N; c++) {
      const float share = c == i ? 0 : m[c][i];
      m[c] -= m[i] * share;
      result[c] -= result[i] * share;
    }
  }
  return result;
}

inline mat4 translate(mat4 m, const vec3& by) {
  m[3] = m * vec4(by, 1);
  return m;
}
inline mat4 scale(mat4 m, const vec3& by) {
  for (int i = 0; i < 3; i++) m[i] *= by[i];
  return m;
}
inline mat4 rotate(const mat4& m, float angle, const vec3& around) {
  const vec3 axis = normalize(around);
  mat3 turn;
  for (vec3& c : turn.columns) c = c * cos(angle) + cross(axis, c) * sin(angle) + axis * dot(axis, c) * (1 - cos(angle));
  return m * mat4(turn);
}
inline mat4 translate(const vec3& by) { return translate(mat4(), by); }
inline mat4 scale(const vec3& by) { return scale(mat4(), by); }
inline mat4 rotate(float angle, const vec3& around) { return rotate(mat4(), angle, around); }

inline mat4 lookAt(const vec3& eye, const vec3& target, const vec3& up) {
  const vec3 back = normalize(eye - target), right = normalize(cross(up, back));
  return translate(mat4(transpose(mat3(right, cross(back, right), back))), -eye);
}
inline mat4 perspective(float fovy, float aspect, float near, float far) {
  const float focal = 1 / tan(fovy / 2), depth = near - far;
  return {focal / aspect, 0, 0, 0, 0, focal, 0, 0, 0, 0, (far + near) / depth, -1, 0, 0, 2 * far * near / depth, 0};
}
inline mat4 ortho(float left, float right, float bottom, float top, float near = -1, float far = 1) {
  const vec3 low(left, bottom, -near), high(right, top, -far);
  return translate(scale(2.0f / (high - low)), (low + high) / -2.0f);
}
}
