attribute vec3 a_pos;
attribute vec2 a_tex;
uniform mat4 u_w, u_vp;
uniform sampler2D u_heights;
uniform int u_repeats;
varying vec4 v_coords;
varying vec3 v_at;

void main() {
  vec4 world = u_w * vec4(a_pos.x, 12.0 * texture2D(u_heights, a_tex).r, a_pos.z, 1.0);
  v_at = world.xyz;
  v_coords = vec4(a_tex, a_tex * float(u_repeats));
  gl_Position = u_vp * world;
}
