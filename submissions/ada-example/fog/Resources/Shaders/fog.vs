attribute vec3 a_pos;
attribute vec3 a_norm;
attribute vec2 a_tex;
uniform mat4 u_m0, u_m1, u_m2;
varying vec2 v_tex;
varying vec4 v_pos;
varying vec3 v_norm;

void main() {
  v_pos = u_m0 * vec4(a_pos, 1.0);
  v_norm = (u_m0 * vec4(a_norm, 0.0)).xyz;
  v_tex = a_tex;
  gl_Position = u_m2 * u_m1 * v_pos;
}
