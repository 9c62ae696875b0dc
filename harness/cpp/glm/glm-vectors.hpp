#pragma once

namespace glm {
using length_t = int;
template <class T> using if_number = std::enable_if_t<std::is_arithmetic_v<T>, int>;

template <int N, class T> struct components;
template <class T> struct components<2, T> { union { T x, r, s; }; union { T y, g, t; }; };
template <class T> struct components<3, T> { union { T x, r, s; }; union { T y, g, t; }; union { T z, b, p; }; };
template <class T> struct components<4, T> {
  union { T x, r, s; }; union { T y, g, t; }; union { T z, b, p; }; union { T w, a, q; };
};

template <int N, class T> struct vec;
template <class T> inline constexpr int width = std::is_arithmetic_v<T> ? 1 : -99;
template <int N, class T> inline constexpr int width<vec<N, T>> = N;

template <int N, class T> struct vec : components<N, T> {
  using value_type = T;
  constexpr vec() : components<N, T>{} {}
  template <class U, if_number<U> = 0> constexpr explicit vec(U all) : vec() {
    for (int i = 0; i < N; i++) (*this)[i] = T(all);
  }
  // As in glm, a longer vector is cut short without a cast.
  template <int M, class U, std::enable_if_t<(M >= N), int> = 0> constexpr vec(const vec<M, U>& other) : vec() {
    for (int i = 0; i < N; i++) (*this)[i] = T(other[i]);
  }
  template <class... Parts, std::enable_if_t<(sizeof...(Parts) > 1 && (width<Parts> + ...) == N), int> = 0>
  constexpr vec(const Parts&... parts) : vec() {
    int next = 0;
    (append(next, parts), ...);
  }

  static constexpr length_t length() { return N; }
  constexpr T& operator[](int i) {
    if constexpr (N > 3) if (i == 3) return this->w;
    if constexpr (N > 2) if (i == 2) return this->z;
    return i == 1 ? this->y : this->x;
  }
  constexpr const T& operator[](int i) const { return const_cast<vec&>(*this)[i]; }

#define GLM_OPERATOR(op)                                                               \
  constexpr vec& operator op##=(const vec& other) {                                    \
    for (int i = 0; i < N; i++) (*this)[i] op##= other[i];                             \
    return *this;                                                                      \
  }                                                                                    \
  constexpr vec& operator op##=(T number) { return *this op##= vec(number); }          \
  friend constexpr vec operator op(vec a, const vec& b) { return a op##= b; }          \
  friend constexpr vec operator op(vec a, T number) { return a op##= vec(number); }    \
  friend constexpr vec operator op(T number, const vec& b) { return vec(number) op##= b; }
  GLM_OPERATOR(+) GLM_OPERATOR(-) GLM_OPERATOR(*) GLM_OPERATOR(/)
#undef GLM_OPERATOR
  friend constexpr vec operator-(const vec& a) { return a * T(-1); }
  friend constexpr vec operator+(const vec& a) { return a; }
  friend constexpr bool operator==(const vec& a, const vec& b) {
    for (int i = 0; i < N; i++) if (a[i] != b[i]) return false;
    return true;
  }
  friend constexpr bool operator!=(const vec& a, const vec& b) { return !(a == b); }

 private:
  template <class Part> constexpr void append(int& next, const Part& part) {
    if constexpr (std::is_arithmetic_v<Part>) (*this)[next++] = T(part);
    else for (int i = 0; i < width<Part>; i++) (*this)[next++] = T(part[i]);
  }
};

#define GLM_ALIASES(prefix, T) using prefix##2 = vec<2, T>; using prefix##3 = vec<3, T>; using prefix##4 = vec<4, T>;
GLM_ALIASES(vec, float) GLM_ALIASES(fvec, float) GLM_ALIASES(dvec, double)
GLM_ALIASES(ivec, int) GLM_ALIASES(uvec, unsigned) GLM_ALIASES(bvec, bool)
#undef GLM_ALIASES

template <class T> constexpr T pi() { return T(3.14159265358979323846); }
template <class T> constexpr T half_pi() { return pi<T>() / 2; }
template <class T> constexpr T two_pi() { return pi<T>() * 2; }
template <class T> constexpr T epsilon() { return std::numeric_limits<T>::epsilon(); }
template <class T> constexpr T radians(T angle) { return angle * 0.017453292519943295f; }
template <class T> constexpr T degrees(T angle) { return angle * 57.29577951308232f; }

// The scalar forms are the standard library's own, so that using both namespaces is not ambiguous.
#define GLM_EACH(name)                                             \
  using std::name;                                                 \
  template <int N, class T> vec<N, T> name(vec<N, T> v) {          \
    for (int i = 0; i < N; i++) v[i] = name(v[i]);                 \
    return v;                                                      \
  }
GLM_EACH(abs) GLM_EACH(floor) GLM_EACH(ceil) GLM_EACH(round) GLM_EACH(trunc) GLM_EACH(sqrt) GLM_EACH(exp) GLM_EACH(log)
GLM_EACH(sin) GLM_EACH(cos) GLM_EACH(tan) GLM_EACH(asin) GLM_EACH(acos) GLM_EACH(atan)
#undef GLM_EACH
#define GLM_PAIRWISE(name)                                                     \
  using std::name;                                                             \
  template <int N, class T> vec<N, T> name(const vec<N, T>& a, const vec<N, T>& b) { \
    vec<N, T> result;                                                          \
    for (int i = 0; i < N; i++) result[i] = name(a[i], b[i]);                  \
    return result;                                                             \
  }                                                                            \
  template <int N, class T> vec<N, T> name(const vec<N, T>& a, T b) { return name(a, vec<N, T>(b)); }
GLM_PAIRWISE(min) GLM_PAIRWISE(max) GLM_PAIRWISE(pow)
#undef GLM_PAIRWISE

template <class V, class Bound> V clamp(V value, Bound low, Bound high) { return min(max(value, V(low)), V(high)); }
template <class V, class Weight> V mix(V a, V b, Weight weight) { return a + (b - a) * weight; }
template <class V> V fract(V value) { return value - floor(value); }
template <class T, if_number<T> = 0> T sign(T value) { return T((value > 0) - (value < 0)); }

template <class T, if_number<T> = 0> constexpr T dot(T a, T b) { return a * b; }
template <int N, class T> constexpr T dot(const vec<N, T>& a, const vec<N, T>& b) {
  T sum = 0;
  for (int i = 0; i < N; i++) sum += a[i] * b[i];
  return sum;
}
template <class T> constexpr vec<3, T> cross(const vec<3, T>& a, const vec<3, T>& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
template <class V> auto length2(const V& v) { return dot(v, v); }
template <class V> auto length(const V& v) { return sqrt(dot(v, v)); }
template <class V> auto distance2(const V& a, const V& b) { return length2(a - b); }
template <class T, if_number<T> = 0> T distance(T a, T b) { return abs(a - b); }
template <int N, class T> T distance(const vec<N, T>& a, const vec<N, T>& b) { return length(a - b); }
template <int N, class T> vec<N, T> normalize(const vec<N, T>& v) { return v / length(v); }
template <int N, class T> vec<N, T> reflect(const vec<N, T>& v, const vec<N, T>& normal) {
  return v - normal * dot(normal, v) * T(2);
}
template <class T> T l1Norm(const vec<3, T>& v) { return abs(v.x) + abs(v.y) + abs(v.z); }
template <class T> T l2Norm(const vec<3, T>& v) { return length(v); }
template <class T> T l2Norm(const vec<3, T>& a, const vec<3, T>& b) { return distance(a, b); }

template <int N, class T> T* value_ptr(vec<N, T>& v) { return &v.x; }
template <int N, class T> const T* value_ptr(const vec<N, T>& v) { return &v.x; }
template <int N, class T> std::string to_string(const vec<N, T>& v) {
  std::string text = "vec" + std::to_string(N) + "(";
  for (int i = 0; i < N; i++) text += std::to_string(v[i]) + (i + 1 < N ? ", " : ")");
  return text;
}
}
