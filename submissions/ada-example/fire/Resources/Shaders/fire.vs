attribute vec3 a_position;
attribute vec2 a_uv;

uniform mat4 u_model;
uniform mat4 u_modelViewProjection;

varying vec2 v_uv;
varying vec3 v_worldPosition;

void main() {
  vec4 position = vec4(a_position, 1.0);
  v_uv = a_uv;
  v_worldPosition = (u_model * position).xyz;
  gl_Position = u_modelViewProjection * position;
}
