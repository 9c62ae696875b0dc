attribute vec3 a_position;
attribute vec2 a_uv;

uniform mat4 u_model;
uniform mat4 u_modelViewProjection;
uniform float u_tiling;

varying vec2 v_uv;
varying vec2 v_tiledUv;
uniform vec3 u_camera;
varying float d;

void main() {
  vec4 position = vec4(a_position, 1.0);
  v_uv = a_uv;
  v_tiledUv = a_uv * u_tiling;
  d = distance(u_camera, (u_model * position).xyz);
  gl_Position = u_modelViewProjection * position;
}
